package trace

// The events of Benders decomposition. The master problem holds the variables y, and θ₁ and θ₂ for
// the share of each objective that falls to the other variables, those of the subproblem.
var bendersKinds = []Event{
	Decomposed{}, RayClosed{}, MasterSolved{}, MasterPivoted{}, Explored{}, CutOff{}, SteppedBack{}, Confirmed{}, OutOfReach{}, Filtered{},
}

// A BendersCut is the inequality Weights·θ + Terms·y ≥ Limit, with θ in minimised coordinates.
// A feasibility cut has no weights.
type BendersCut struct {
	Number  int // from 1, in the order of the run
	Weights Point
	Terms   Assignment
	Limit   float64
	Through Point // a point of an optimality cut's line, at the y that it came from
}

// BendersCuts are the cuts from one subproblem. Only the deepest are listed, the very deepest first.
type BendersCuts struct {
	Listed []BendersCut
	Count  int
}

// Decomposed reports how the model is split.
type Decomposed struct {
	main
	Master              []string // the first few names
	Masters, Others     int      // variables
	MasterRows, SubRows int
	Automatic           bool    // the model names no master variables
	Costless            [2]bool // the subproblem has no share of that objective
}

// RayClosed reports the cuts that end a ray, along which the master could improve without end.
type RayClosed struct {
	main
	Cuts BendersCuts
}

// MasterSolved reports one round of single-objective Benders decomposition, for a weighted sum.
// If there are no cuts, the sum is at its best.
type MasterSolved struct {
	main
	Weights Point
	Bound   Point // the master's point; only its weighted sum means anything
	Y       Assignment
	Reached *Point // by the subproblem at that y, if it is feasible
	Cuts    BendersCuts
}

// MasterPivoted reports the parametric pivots from the last confirmed point to an unexplored one.
type MasterPivoted struct {
	main
	From, To   Point
	Weights    Point
	Degenerate int     // pivots that did not move
	Ahead      []Point // the master's frontier, from the last confirmed point on
}

// Explored reports the subproblem's frontier at a y, with y's own costs added. It is empty if the
// subproblem is infeasible.
type Explored struct {
	main
	At    *Point // the master's point, unless it has no estimate of one objective yet
	Y     Assignment
	Chain []Point
	Ahead []Point
}

// CutOff reports the cuts that an exploration adds to the master.
type CutOff struct {
	main
	At    *Point // as in Explored
	Chain []Point
	Cuts  BendersCuts
}

// SteppedBack reports the return to the last confirmed point, with the master's frontier from there
// on as it was before the latest cuts, and as it is now.
type SteppedBack struct {
	main
	To            Point
	From          *Point // the point that was cut off, unless it was a ray
	Before, After []Point
}

// Confirmed says that the subproblem reaches the master's point, which is therefore on the frontier.
type Confirmed struct {
	main
	At     Solution
	Joined bool // to the point before it, by an edge of the frontier
	Chain  []Point
	Ahead  []Point
}

// OutOfReach reports a corner of the master that no single-objective cut removes, though no solution
// at its y reaches it.
type OutOfReach struct {
	main
	From, At Point
	Chain    []Point
}

// Filtered ends the walk. Of the confirmed points, only the corners are kept.
type Filtered struct {
	main
	Confirmed, Corners int
	// Bound is the master's frontier and False its corners that are out of reach, if there are any.
	Bound, False []Point
}
