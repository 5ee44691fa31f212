package trace

import "github.com/paretoscope/paretoscope/internal/frontier"

// The events of the methods for mixed models. A slice is the linear program that remains when the
// integer variables are fixed; slices are numbered from 1 as they are met.

// An Assignment lists a slice's integer variables that are not zero, up to a few.
type Assignment struct {
	Names  []string
	Values []float64
	More   int // how many are left out
}

// SliceSought starts the search for the leftmost slice, not yet seen, at or below a ceiling.
type SliceSought struct {
	main
	Ceiling float64
	Seen    int
}

// SliceFound reports a slice and the point at which it was met.
type SliceFound struct {
	main
	Slice      int
	Assignment Assignment
	At         Solution
}

// SlicesExhausted says that no slice is left at or below the ceiling.
type SlicesExhausted struct {
	main
	Ceiling float64
}

// IdealChecked reports the test of a slice's ideal point against the extreme inequalities of the
// chain before it. Unless the slice is dropped, the point meets Weights·z ≤ Weights·Through.
type IdealChecked struct {
	main
	Slice            int
	Ideal            Point
	Chain            []Point
	Dropped          bool
	Weights, Through Point
}

// SliceCut reports a slice solved under one extreme inequality: Weights·z ≤ Weights·Through.
type SliceCut struct {
	main
	Slice            int
	Weights, Through Point
	Chain            []Point // empty if the inequality cuts off the whole slice
}

// SliceDropped says that every extreme inequality of the chain cut off the whole slice.
type SliceDropped struct {
	main
	Slice int
	Chain []Point
}

// SliceSolved reports a slice's own frontier.
type SliceSolved struct {
	main
	Slice int
	Chain []Point
}

// Merged puts a slice's frontier into the bi-objective tree. The changes, if any, follow.
type Merged struct {
	main
	Slice int
}

// TreeShown gives the top levels of the bi-objective tree after a merge.
type TreeShown struct {
	detail
	Nodes []TreeNode // in order
	Size  int
}

// A TreeNode is a point or a segment in the bi-objective tree.
type TreeNode struct {
	From, To Point
	Depth    int
	Fresh    bool
}

// SweepStalled says that so many slices in a row added nothing, that the zones are now searched directly.
type SweepStalled struct {
	main
	Slices int
}

// ZoneTested starts the search for a point that dominates part of a segment, or fills a gap.
type ZoneTested struct {
	main
	Zone frontier.Zone
	Seen int
}

// ZoneCleared says that there is no such point.
type ZoneCleared struct {
	main
	Zone frontier.Zone
}

// RectangleTaken starts the search of a rectangle for its locally supported points.
type RectangleTaken struct {
	main
	Left, Right Point
}

// HypotenuseTested reports how far one slice runs along a triangle's hypotenuse, from its left end.
type HypotenuseTested struct {
	main
	Left, Right, Reached Point
	Whole                bool
}

// TriangleSplit draws a line across a triangle, at a value of one objective: midway, or where its
// corners' slices cross.
type TriangleSplit struct {
	main
	Left, Right Point
	Objective   int
	At          float64
	Crossing    bool
}

// SplitResolved reports the frontier's points on either side of that line.
type SplitResolved struct {
	main
	Objective     int
	At            float64
	Before, After Solution
	Rectangles    int // how many remain to be searched, of two
}

// Joined reports the final merge of segments that lie on one line.
type Joined struct {
	main
	Before, After int
}
