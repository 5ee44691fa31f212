// Package engine finds the exact frontier of a linear, integer or mixed-integer program with two
// objectives.
//
// Build a model with package model, or read one with package format, and pass it to [Solve].
// [Methods] lists the algorithms and their options.
//
// This package and its packages model, format and generate stay compatible from release to release.
// The module's other packages serve the command and the page, and may change.
package engine
