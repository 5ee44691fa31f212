// Package engine finds the exact frontier of a linear, integer or mixed-integer program with two
// objectives.
//
// Build a model with package model, or read one with package format, and pass it to [Solve].
// [Methods] lists the algorithms and their options.
//
// This package and its packages model, format and generate stay compatible from release to release.
// Messages, notes, summaries and the names of a method's own statistics are for people, and may change.
package engine
