package local

import (
	"errors"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/internal/frontier"
)

// dominanceWork is about the cost of a look at the archive.
const dominanceWork = 16

// These are shares of the archive's ranges. A hole is measured by its shorter side.
const (
	// The room beyond each end counts as a hole of size endHole, and any hole as leastHole larger than it is.
	endHole, leastHole = 0.03, 0.005
	// A target lies under a hole's local nadir point by leastDepth and a quarter of the hole.
	leastDepth = 0.01
)

// An archive holds the solutions that no other one dominates.
type archive struct {
	tree   *frontier.Tree
	sorted []frontier.Vertex      // the same, to search quickly
	tries  map[frontier.Point]int // the walks toward each local nadir point
}

// refresh takes in what others have added to the tree.
func (a *archive) refresh() {
	a.sorted = a.sorted[:0]
	for known := range a.tree.All() {
		a.sorted = append(a.sorted, known.From)
	}
}

// upTo counts the solutions whose first objective is at most z's.
func (a *archive) upTo(z frontier.Point) int {
	low, high := 0, len(a.sorted)
	for low < high { // every move of a chain comes here, so it calls no comparison
		if middle := (low + high) / 2; a.sorted[middle].Z[0] <= z[0] {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// extent is the range of each objective, and at least 1.
func (a *archive) extent() frontier.Point {
	first, last := a.sorted[0].Z, a.sorted[len(a.sorted)-1].Z
	return frontier.Point{max(last[0]-first[0], 1), max(first[1]-last[1], 1)}
}

// gain is how far the archive misses a point, as a share of its ranges.
func (a *archive) gain(z frontier.Point) float64 {
	extent, least := a.extent(), math.Inf(1)
	for _, v := range a.sorted {
		least = min(least, max((v.Z[0]-z[0])/extent[0], (v.Z[1]-z[1])/extent[1]))
	}
	return least
}

// nadir is the local nadir point before solution i. The first and the last are open on one side.
func (a *archive) nadir(i int) frontier.Point {
	z := frontier.Everywhere().Upper
	if i < len(a.sorted) {
		z[0] = a.sorted[i].Z[0]
	}
	if i > 0 {
		z[1] = a.sorted[i-1].Z[1]
	}
	return z
}

// cornerOver returns a target for a relaxation at z: a step better than the solution on its left in the second objective,
// and in the first than the next one that is as good as z in the second.
func (a *archive) cornerOver(z frontier.Point) frontier.Point {
	first := a.upTo(z)
	last := first
	for last < len(a.sorted) && a.sorted[last].Z[1] > math.Ceil(z[1]-rowTolerance) {
		last++
	}
	return frontier.Point{a.nadir(last)[0] - 1, a.nadir(first)[1] - 1}
}

// widestHole returns a target in the hole that is largest for the tries that it has had, and a solution beside that hole.
func (s *Search) widestHole() (from frontier.Vertex, target frontier.Point) {
	extent, last := s.extent(), len(s.sorted)-1
	chosen, chosenSize, most := 0, 0.0, 0.0
	for i := range last + 2 {
		nadir, size := s.nadir(i), endHole
		if 0 < i && i <= last {
			size = min((nadir[0]-s.sorted[i-1].Z[0])/extent[0], (nadir[1]-s.sorted[i].Z[1])/extent[1])
		}
		if merit := (size + leastHole) / float64(1+s.tries[nadir]); merit > most {
			chosen, chosenSize, most = i, size, merit
		}
	}
	target = s.nadir(chosen)
	s.tries[target]++
	for k := range target {
		target[k] -= max((leastDepth+chosenSize/4)*extent[k], 1)
	}
	return s.sorted[min(max(chosen-s.random.IntN(2), 0), last)], target
}

func (s *Search) dominated(z frontier.Point) bool {
	s.work += dominanceWork
	before := s.upTo(z)
	return before > 0 && s.sorted[before-1].Z[1] <= z[1]
}

// offer adds the current solution to the archive, and reports whether it was new there.
func (s *Search) offer() (bool, error) {
	s.work += 8 * (len(s.x) + len(s.sorted))
	s.slice.Fix(s.x, frontier.Everywhere())
	v, err := s.slice.Minimize(frontier.Point{})
	if errors.Is(err, problem.ErrInfeasible) {
		return false, nil
	}
	if err != nil || s.dominated(v.Z) {
		return false, err
	}
	s.savings = min(s.savings+int(reward*min(s.gain(v.Z), mostGain)), savingsEach*s.counted())
	s.tree.Insert(frontier.Isolated(v))
	s.sorted = slices.DeleteFunc(s.sorted, func(old frontier.Vertex) bool { return v.Z[0] <= old.Z[0] && v.Z[1] <= old.Z[1] })
	s.sorted = slices.Insert(s.sorted, s.upTo(v.Z), v)
	return true, nil
}
