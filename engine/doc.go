// Package engine finds the exact frontier of a linear, integer or mixed-integer program with two
// objectives.
//
// Build a model with package model, or read one with package format, and pass it to [Solve].
// [Methods] lists the algorithms and their options. Set [Options].Trace to receive the events from
// which a run is drawn.
package engine
