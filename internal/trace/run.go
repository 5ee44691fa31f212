package trace

import "github.com/paretoscope/paretoscope/internal/frontier"

// The events of every run.

// Started is a run's first event.
type Started struct {
	main
	Method    string
	Outline   []Line
	Reason    string // why auto chose the method, if it did
	Class     string
	Variables int
	Rows      int
	Axes      frontier.Axes
}

// Windowed says that only the part of the frontier inside a box is wanted.
type Windowed struct {
	main
	Box frontier.Box
}

// RaysFound says that a linear program's frontier runs on for ever before its first corner, after its last, or both.
// The step finds all the corners too.
type RaysFound struct {
	main
	Rays []frontier.Ray
}

// Sketched reports new incumbents from short searches that prove nothing. The changes follow.
type Sketched struct {
	main
	Found int
}

// Sampled reports a search for one of a given number of points, well inside the interval between two others.
type Sampled struct {
	main
	Left, Right Point
	Found       bool
	At          Solution
}

// EndFound reports the best point for one objective, with ties broken by the other.
type EndFound struct {
	main
	Objective int
	At        Solution
}

// Framed says that the whole frontier lies in the box that its two ends span.
type Framed struct {
	main
	Left, Right Point
	Tolerance   frontier.Tolerance
}

// IsOnePoint reports whether the two ends coincide, so that the objectives do not conflict.
func (f Framed) IsOnePoint() bool {
	return f.Tolerance.WeaklyDominates(f.Left, f.Right) || f.Tolerance.WeaklyDominates(f.Right, f.Left)
}

// A Segment is a point or a segment of the frontier so far.
type Segment struct {
	ID               int
	From, To         Solution
	FromOpen, ToOpen bool
	Slice            int
}

// Changed reports what the step before did to the frontier.
type Changed struct {
	detail
	Added   []Segment
	Removed []int // by ID
}

// Opened reports a region that is still to be searched: the box that two points span, or the
// triangle that is its lower left half, or its upper right half.
type Opened struct {
	detail
	ID          int
	Shape       Shape
	Left, Right Point
}

// Shape is the shape of a search region.
type Shape int

// The shapes.
const (
	Box Shape = iota
	LowerTriangle
	UpperTriangle
)

// Area is the region's area.
func (o Opened) Area() float64 {
	area := frontier.Spanned(o.Left, o.Right).Area()
	if o.Shape != Box {
		return area / 2
	}
	return area
}

// Closed says that a region has been searched, or replaced by smaller ones.
type Closed struct {
	detail
	ID int
}

// Bounded says what the run has proved so far.
type Bounded struct {
	detail
	// Bound weakly dominates every solution that no incumbent does.
	Bound frontier.Outline
	// Gap is the most by which the incumbents miss a solution, as a share of the frontier's range, up to 1.
	Gap        float64
	Operations int // as in [Worked]
}

// Thinned says that the trace's budget is spent, and that steps of this level are now left out.
type Thinned struct {
	detail
	Dropped Level
}

// Finished is a run's last step.
type Finished struct {
	main
	Status  string
	Summary string // the result's status line
}

// Surveyed gives the surroundings of a small model's frontier. It is no part of any method.
type Surveyed struct {
	detail
	Relaxation []Point   // the frontier with integrality dropped
	Points     []Point   // the image of every solution, if they are few
	Slices     [][]Point // and of every slice, as a convex polygon
	Plane      *Plane    // for a model of two variables
}

// A Plane is the decision space of a model of two variables.
type Plane struct {
	Names   [2]string
	Integer [2]bool
	Polygon []Point      // the relaxation's feasible set, cut off far away where it has no end; nil without a frontier
	View    frontier.Box // the part worth showing
	Rows    []PlaneRow   // the two objectives, the two variables' bounds, and then the constraints
}

// A PlaneRow keeps a weighted sum of the two variables within limits. For an objective, both limits are its constant.
type PlaneRow struct {
	Kind         RowKind
	Name         string
	Normal       Point
	Lower, Upper float64
}

// RowKind says what part of a model a row is.
type RowKind int

// The kinds of rows.
const (
	ObjectiveRow RowKind = iota
	BoundRow
	ConstraintRow
)
