package mip

import (
	"math"

	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
	"github.com/paretoscope/paretoscope/internal/frontier"
)

// Cuts shrink a tree, and make each of its nodes dearer. Either can win by a factor of ten, so a solver begins without them.
// When a query has taken long enough, a second tree with cuts starts on it too. After equal work, the tree with cuts stays for
// good, unless its bound is the worse. In that case it tries again when a query has taken much longer.

// firstRace is the work of a query at which the first race starts. A matrix of under leastRaced entries needs none.
var firstRace, leastRaced = 2_000_000, 150

const (
	// A race lasts until the tree with cuts has done rootMultiple times the work of its root.
	rootMultiple = 3
	// The next race starts at raceGrowth times the work of the last.
	raceGrowth = 4
)

// never is an amount of work that no run reaches.
const never = math.MaxInt / 2

// A queryTree is a tree, as a solver keeps it from query to query.
type queryTree struct {
	Tree[*Node]
	// The roots of the last queries, and their weights.
	roots   []Basis
	weights []frontier.Point
	// The work on the current query: in all, and on its root.
	work, rootWork int
}

func newQueryTree(f *Formulation, costs *PseudoCosts, m *meter.Meter) *queryTree {
	return &queryTree{Tree: NewTree[*Node](newLP(f, m), costs)}
}

// rootFor returns the basis to start a query from: the last root, or for a short search the one with the nearest weights.
func (t *queryTree) rootFor(q *Query) Basis {
	nearest, least := len(t.roots)-1, math.Inf(1)
	for i, w := range t.weights {
		if distance := math.Abs(math.Log(w[0] * q.Weights[1] / (w[1] * q.Weights[0]))); q.NodeLimit > 0 && distance < least {
			nearest, least = i, distance
		}
	}
	return t.roots[nearest]
}

func (t *queryTree) begin() {
	t.Open, t.work, t.rootWork = Queue[*Node]{}, 0, 0
	t.Open.Push(&Node{Bound: math.Inf(-1)})
}

// A race is between a solver's tree and a rival.
type race struct {
	rival   *queryTree // the tree whose turn it is not, once there are two
	racing  bool
	judged  bool // a race has run to its end
	raceDue int  // the work of a query at which the next one starts, or 0 if none will
}

// arrangeRace returns the formulation for a solver's first tree.
func (s *Solver) arrangeRace(f *Formulation) *Formulation {
	if f.Parts&Cuts == 0 || f.Parts&CutRace == 0 || f.entries() < leastRaced {
		return f
	}
	s.raceDue = firstRace
	return f.cutAfter(never)
}

// JudgeCuts works on a query only until it shows whether cuts pay. It does nothing if they have already won.
func (s *Solver) JudgeCuts(q Query) error {
	if s.raceDue == 0 {
		return nil
	}
	s.judged, s.raceDue = false, max(firstRace/2, s.raceDue/raceGrowth)
	q.untilJudged = true
	s.pose(q)
	return s.search()
}

// referee follows each plunge. It starts a race, changes turns, or ends it.
func (s *Solver) referee() {
	switch {
	case s.raceDue == 0 || s.NodeLimit > 0:
	case !s.racing && s.tree.work > s.raceDue:
		s.makeRival()
		s.rival.begin()
		s.racing = true
		s.changeTurns()
	case !s.racing:
	case s.tree.cuts():
		if s.tree.work > max(s.rival.work, rootMultiple*s.tree.rootWork) {
			s.changeTurns()
		}
	case s.tree.work > s.rival.work:
		s.judged = true
		s.endRace(s.rival.Open.Best() > s.tree.Open.Best()-1e-6*math.Abs(s.tree.Open.Best()))
	}
}

func (s *Solver) makeRival() {
	if s.rival == nil {
		s.rival = newQueryTree(s.tree.LP.formulation.cutAfter(0), s.costs, s.meter)
	}
}

func (t *queryTree) cuts() bool { return t.LP.formulation.CutsAfter == 0 }

func (s *Solver) changeTurns() { s.tree, s.rival = s.rival, s.tree }

func (s *Solver) endRace(cutsWin bool) {
	if s.tree.cuts() != cutsWin {
		s.changeTurns()
	}
	s.rival.Open = Queue[*Node]{}
	s.racing, s.raceDue = false, raceGrowth*s.tree.work
	if cutsWin {
		s.rival, s.raceDue = nil, 0
	}
}
