package cuts

import (
	"math"

	"github.com/paretoscope/paretoscope/engine/internal/lp/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
)

const (
	// mostFenchelItems is the largest support on which exact separation is still cheap.
	mostFenchelItems = 40
	mostPackings     = 300
	// A cut's coefficients are made whole by the least multiplier up to this one, or else rounded by it.
	largestMultiplier = 200
	// A round takes a Fenchel cut before others that are up to fenchelPreference times as deep, since it is lifted exactly.
	fenchelPreference = 10
)

// Fenchel returns the inequality of the knapsack's convex hull that x violates most, or nil if x is in
// that hull (Boyd, "Fenchel cutting planes for integer programs"). It maximises πx subject to πv ≤ 1 for
// every packing v, and generates the packings as they are needed.
func (k Knapsack) Fenchel(x []float64, m *meter.Meter) (*simplex.Row, error) {
	values := k.values(x)
	var lp simplex.LP
	var used []int
	weight, fractional := 0.0, false
	for i, v := range values {
		if v > support {
			used, weight, fractional = append(used, i), weight+k.items[i].weight, fractional || v < 1-support
			lp.Lower, lp.Upper, lp.Costs[0] = append(lp.Lower, 0), append(lp.Upper, 1), append(lp.Costs[0], -v)
		}
	}
	if !fractional || weight <= k.capacity || len(used) > mostFenchelItems {
		return nil, nil
	}
	solver, pi, column := simplex.New(lp, m), make([]float64, len(k.items)), map[int]int32{}
	for range mostPackings {
		if status, err := solver.Solve(); status != simplex.Optimal || -solver.Objective() <= 1+support {
			return nil, err
		}
		for at, i := range used {
			pi[i], column[i] = solver.Value(at), int32(at)
		}
		best, packed, ok, err := k.pack(pi, k.capacity, m)
		if !ok || err != nil {
			return nil, err
		}
		if best <= 1+1e-7 {
			return k.lifted(madeWhole(pi), values, m)
		}
		packing := simplex.Row{Lower: math.Inf(-1), Upper: 1}
		for _, i := range packed {
			packing.Index, packing.Value = append(packing.Index, column[i]), append(packing.Value, 1)
		}
		solver.AddRow(packing)
	}
	return nil, nil
}

// fenchels offers each knapsack's Fenchel cut.
func (s *Separator) fenchels() error {
	for _, k := range s.knapsacks() {
		cut, err := k.Fenchel(s.x, s.meter)
		if err != nil {
			return err
		}
		if cut != nil {
			efficacy, norm := s.Efficacy(cut, s.x)
			s.found = append(s.found, candidate{*cut, fenchelPreference * efficacy, norm})
		}
	}
	return nil
}

func madeWhole(pi []float64) []float64 {
	whole := make([]float64, len(pi))
	for multiplier, exact := 1.0, false; !exact && multiplier <= largestMultiplier; multiplier++ {
		exact = true
		for i, v := range pi {
			whole[i] = math.Floor(v*multiplier + 1e-6)
			exact = exact && v*multiplier-whole[i] < 1e-6
		}
	}
	return whole
}
