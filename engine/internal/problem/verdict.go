package problem

import "errors"

// ErrInfeasible says that a search has no solution. Where that search is the whole problem's, methods
// pass it up as their verdict.
var ErrInfeasible = errors.New("no solution meets every constraint")

// UnboundedError says that an objective has no finite best.
type UnboundedError struct{ Objective int }

func (UnboundedError) Error() string { return "an objective has no finite best" }
