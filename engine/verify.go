package engine

import (
	"math"

	"github.com/paretoscope/paretoscope/engine/frontier"
	"github.com/paretoscope/paretoscope/engine/internal/meter"
	"github.com/paretoscope/paretoscope/engine/model"
)

// A solution may miss a constraint by the sum of these: a little, and a share of the size of the
// constraint's terms.
const (
	absoluteMiss = 1e-7
	relativeMiss = 1e-7
)

// verified returns the segments in the window whose solutions meet the caller's own model, and the
// method's outcome: numerical trouble, if it claims a frontier and some solution does not.
func (s *session) verified(outcome error) ([]frontier.Segment, error) {
	var sound []frontier.Segment
	box := s.window.box(s.Axes)
	for segment := range s.Frontier.All() {
		if !feasible(s.model, segment.From.X) || !segment.IsPoint() && !feasible(s.model, segment.To.X) {
			outcome = meter.Numerical
		} else if part, ok := s.Frontier.Within(segment, box); ok {
			sound = append(sound, part)
		}
	}
	return sound, outcome
}

func feasible(m *model.Model, x []float64) bool {
	within := func(value, size, lower, upper float64) bool {
		slack := absoluteMiss + relativeMiss*size
		return value >= lower-slack && value <= upper+slack
	}
	for j, v := range m.Variables {
		if !within(x[j], math.Abs(x[j]), v.Lower, v.Upper) || v.Integer && x[j] != math.Trunc(x[j]) {
			return false
		}
	}
	for _, c := range m.Constraints {
		size := 0.0
		for _, t := range c.Terms {
			size += math.Abs(t.Coefficient * x[t.Var])
		}
		if !within(model.Sum(c.Terms, x), size, c.Lower, c.Upper) {
			return false
		}
	}
	return true
}
