package local

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/internal/frontier"
)

const (
	// longestChain is enough to lower a peak load and exchange two jobs.
	longestChain = 5
	// The neighbours of one solution may take as much work as neighbourWalks walks.
	neighbourWalks = 3
	// leastSpacing lies between the solutions whose neighbours are tried, as a share of the objectives' ranges.
	leastSpacing = 0.01
)

// A solution's neighbour is an ejection chain: one variable moves by one, and each further move mends a row that is violated.
// As with Lin and Kernighan's gain criterion, a chain goes on only while the archive does not dominate it.
type chains struct {
	explored map[frontier.Point]bool
	chain    []int32
	limit    int // of the work on the current start
	found    bool
}

// unexplored returns the solution that is furthest along the archive from any that has been explored.
func (s *Search) unexplored() (furthest frontier.Vertex, found bool) {
	extent := s.extent()
	along := func(z frontier.Point) float64 { return z[0]/extent[0] - z[1]/extent[1] }
	behind, at := make([]float64, len(s.sorted)), math.Inf(-1)
	for i, v := range s.sorted {
		if s.explored[v.Z] {
			at = along(v.Z)
		}
		behind[i] = along(v.Z) - at
	}
	at, most := math.Inf(1), leastSpacing
	for i, v := range slices.Backward(s.sorted) {
		if behind[i] == 0 {
			at = along(v.Z)
		}
		if distance := min(behind[i], at-along(v.Z)); distance > most {
			furthest, found, most = v, true, distance
		}
	}
	return furthest, found
}

// explore adds a solution's neighbours to the archive, of the shortest length that gives any.
func (s *Search) explore(v frontier.Vertex) error {
	s.startFrom(v.X)
	s.limit = s.work + neighbourWalks*s.length
	s.explored[v.Z], s.found = true, false
	for length := 1; length <= longestChain && !s.found; length++ {
		for j := range int32(len(s.x)) {
			for _, step := range [2]float64{-1, 1} {
				if err := s.extend(move{j, step}, length); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// extend tries the chains of at most so many more moves that go on with m.
func (s *Search) extend(m move, length int) error {
	s.work += 2
	if !s.allows(m) || s.work > s.limit || slices.Contains(s.chain, m.variable) {
		return nil
	}
	z, costs := s.point(), &s.problem.Costs
	if s.dominated(frontier.Point{z[0] + m.step*costs[0][m.variable], z[1] + m.step*costs[1][m.variable]}) {
		return nil
	}
	s.apply(m)
	s.chain = append(s.chain, m.variable)
	err := s.mend(length - 1)
	s.undo(m)
	s.chain = s.chain[:len(s.chain)-1]
	return err
}

// mend goes on with each variable that can bring the shortest violated row back, or offers the solution if there is no such row.
func (s *Search) mend(length int) error {
	var violated *row
	for _, j := range s.chain {
		s.work += 2 * len(s.columns[j])
		for _, e := range s.columns[j] {
			r := &s.rows[e.row]
			if e.row < len(s.problem.Rows) && r.violated() && (violated == nil || len(r.terms.Index) < len(violated.terms.Index)) {
				violated = r
			}
		}
		if violated != nil && length == 0 {
			return nil
		}
	}
	if violated == nil {
		added, err := s.offer()
		s.found = s.found || added
		return err
	}
	need := violated.shortfall(violated.activity)
	for at, j := range violated.terms.Index {
		steps := need / violated.terms.Value[at]
		if err := s.extend(move{j, math.Copysign(math.Ceil(math.Abs(steps)), steps)}, length); err != nil {
			return err
		}
	}
	return nil
}
