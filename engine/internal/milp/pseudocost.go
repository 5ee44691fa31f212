package milp

import (
	"math"

	"github.com/paretoscope/paretoscope/engine/internal/problem"
)

// integrality is the distance from a whole number at which a value is worth branching on.
const integrality = 1e-6

// PseudoCosts remember how much the bound rose, for each unit that a branch moved a variable.
type PseudoCosts struct {
	integers []int
	own      [][2]average // by variable, down and up
	overall  [2]average
}

type average struct{ sum, count float64 }

func (a average) or(fallback float64) float64 {
	if a.count == 0 {
		return fallback
	}
	return a.sum / a.count
}

// NewPseudoCosts returns pseudo-costs with no history.
func NewPseudoCosts(p *problem.Problem) *PseudoCosts {
	return &PseudoCosts{integers: p.Integers, own: make([][2]average, len(p.Names))}
}

// Record notes that moving variable j by the signed distance raised the bound.
func (c *PseudoCosts) Record(j int, distance, rise float64) {
	way := 0
	if distance > 0 {
		way = 1
	}
	for _, a := range [2]*average{&c.own[j][way], &c.overall[way]} {
		a.sum += rise / max(math.Abs(distance), 0.01)
		a.count++
	}
}

// Choose returns the fractional variable whose two branches promise the largest product of rises,
// or -1 if x is whole.
func (c *PseudoCosts) Choose(x []float64) int {
	chosen, best := -1, -1.0
	usualDown, usualUp := c.overall[0].or(1), c.overall[1].or(1)
	least := 1e-4*(usualDown+usualUp) + 1e-100 // so that a side with no rise does not hide the other
	for _, j := range c.integers {
		fraction := x[j] - math.Floor(x[j])
		if fraction < integrality || fraction > 1-integrality {
			continue
		}
		score := fraction * (c.own[j][0].or(usualDown) + least) * (1 - fraction) * (c.own[j][1].or(usualUp) + least)
		if score > best {
			chosen, best = j, score
		}
	}
	return chosen
}
