package local

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/frontier"
)

const (
	// A walk takes walkWork, or workPerEntry for each entry of the matrix if that is more.
	walkWork, workPerEntry = 30_000, 25
	// A step compares so many moves from each of so many violated rows.
	sampledMoves, sampledRows = 8, 3
	// keptWeight is the share of a row's weight that the next walk starts with.
	keptWeight = 0.7
)

// A walk takes a target as two more rows, and moves so as to lower the weighted sum of all the rows' violations. Where no move
// does, the violated rows grow heavier (Luteberget and Sartor, "Feasibility Jump: an LP-free Lagrangian MIP heuristic").
// Any feasible solution on its way is offered to the archive.
type walk struct {
	length   int    // in work
	equation []*row // by variable, the shortest that holds it, or nil
	moved    []int  // by variable, the last step that did. The next step leaves it alone.
	steps    int
	violated []*row
}

// A candidate is one move or two, with the change that they make to the weighted violations.
type candidate struct {
	moves  [2]move
	change float64
}

func (s *Search) prepareWalks() {
	s.equation, s.moved, s.steps = make([]*row, len(s.columns)), make([]int, len(s.columns)), 1
	for i := range s.rows {
		r, size := &s.rows[i], 0.0
		for at, j := range r.terms.Index {
			size += math.Abs(r.terms.Value[at])
			if r.terms.Lower == r.terms.Upper && (s.equation[j] == nil || len(r.terms.Index) < len(s.equation[j].terms.Index)) {
				s.equation[j] = r
			}
		}
		r.unit = max(size/float64(max(len(r.terms.Index), 1)), 1e-100)
		s.length += workPerEntry * len(r.terms.Index)
	}
	s.length = max(s.length, walkWork)
}

// walkUnder goes on from the current solution until it is feasible and under the target, or the walk's work is spent.
func (s *Search) walkUnder(target frontier.Point) error {
	s.objective(0).upper, s.objective(1).upper = target[0], target[1]
	s.violated = s.violated[:0]
	for i := range s.rows {
		r := &s.rows[i]
		r.place, r.weight = -1, max(1/r.unit, keptWeight*r.weight)
		s.list(r)
	}
	for end := s.work + s.length; ; s.step() {
		if s.feasible() && !s.dominated(s.point()) {
			if _, err := s.offer(); err != nil {
				return err
			}
		}
		if s.work >= end || len(s.violated) == 0 {
			return nil
		}
	}
}

// feasible reports whether at most the target is missed.
func (s *Search) feasible() bool {
	others := len(s.violated)
	for k := range 2 {
		if s.objective(k).place >= 0 {
			others--
		}
	}
	return others == 0
}

// step makes the best of some moves that ease violated rows, even if that is a loss.
func (s *Search) step() {
	s.steps++
	best, first := candidate{change: math.Inf(1)}, s.random.IntN(len(s.violated))
	for k := range min(sampledRows, len(s.violated)) {
		s.sample(s.violated[(first+k)%len(s.violated)], &best)
	}
	if best.change >= 0 {
		for _, r := range s.violated {
			r.weight += 1 / r.unit
		}
	}
	for _, m := range best.moves {
		if m.step != 0 {
			s.apply(m)
			s.moved[m.variable] = s.steps
			for _, e := range s.columns[m.variable] {
				s.list(&s.rows[e.row])
			}
		}
	}
}

// sample weighs some moves that ease a violated row, from a random term on.
func (s *Search) sample(r *row, best *candidate) {
	n := len(r.terms.Index)
	s.work += 40
	for at, seen, tried := s.random.IntN(max(n, 1)), 0, 0; seen < n && tried < sampledMoves; at, seen = at+1, seen+1 {
		if at == n {
			at = 0
		}
		if m, allowed := s.easing(r, at); allowed {
			s.weigh(m, best)
			tried++
		}
	}
}

// weigh replaces the best candidate if m is better. If m would break an equation, it is taken with a move that eases that.
func (s *Search) weigh(m move, best *candidate) {
	change, equation := s.change(m), s.equation[m.variable]
	if equation == nil || equation.place >= 0 {
		if change < best.change {
			*best = candidate{[2]move{m}, change}
		}
		return
	}
	s.apply(m)
	for at := range equation.terms.Index {
		if second, allowed := s.easing(equation, at); allowed && second.variable != m.variable {
			if both := change + s.change(second); both < best.change {
				*best = candidate{[2]move{m, second}, both}
			}
		}
	}
	s.undo(m)
}

// easing returns the move by which a violated row's term brings it nearer to its range.
func (s *Search) easing(r *row, at int) (m move, allowed bool) {
	m = move{r.terms.Index[at], 1}
	if (r.activity > r.upper) == (r.terms.Value[at] > 0) {
		m.step = -1
	}
	s.work += 3
	return m, s.allows(m) && s.moved[m.variable] < s.steps-1
}

func (s *Search) change(m move) (change float64) {
	for _, e := range s.columns[m.variable] {
		r := &s.rows[e.row]
		change += r.weight * (r.violation(r.activity+m.step*e.value) - r.violation(r.activity))
	}
	s.work += 5*len(s.columns[m.variable]) + 4
	return change
}

// violation counts a unit more than the shortfall, so that to meet a row is worth more than to come near.
func (r *row) violation(activity float64) float64 {
	if shortfall := r.shortfall(activity); shortfall != 0 {
		return math.Abs(shortfall) + r.unit
	}
	return 0
}

// list keeps a row among the violated ones just while it is.
func (s *Search) list(r *row) {
	switch violated := r.violated(); {
	case violated && r.place < 0:
		r.place, s.violated = len(s.violated), append(s.violated, r)
	case !violated && r.place >= 0:
		last := s.violated[len(s.violated)-1]
		s.violated[r.place], last.place = last, r.place
		s.violated, r.place = s.violated[:len(s.violated)-1], -1
	}
}
