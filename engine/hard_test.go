package engine

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paretoscope/paretoscope/engine/internal/oracle"
	"github.com/paretoscope/paretoscope/engine/model"
)

func points(r *Result) (all [][2]float64) {
	for _, piece := range r.Frontier {
		for _, p := range piece.Points {
			all = append(all, p.Z)
		}
	}
	return all
}

// exactPoints is the frontier of an integer model whose values a double holds exactly.
func exactPoints(m *model.Model) (frontier [][2]float64) {
	var all [][2]float64
	for _, slice := range oracle.Solutions(m) {
		all = append(all, oracle.Minimised(m, oracle.Values(m, slice[0])))
	}
	slices.SortFunc(all, func(a, b [2]float64) int { return slices.Compare(a[:], b[:]) })
	best := math.Inf(1)
	for _, z := range all {
		if z[1] < best {
			frontier, best = append(frontier, oracle.Minimised(m, z)), z[1]
		}
	}
	return frontier
}

// The objectives are nearly parallel to each other and to the row, which strains every tolerance.
func TestLargeCloseCoefficientsAreToldApart(t *testing.T) {
	for seed := range *trials / 2 {
		rng := rand.New(rand.NewPCG(uint64(seed), 3))
		base := math.Pow10(5 + seed%7)
		var m model.Model
		var f, g, count []model.Term
		for j := range 8 {
			x := m.Binary(fmt.Sprint("x", j))
			f, g = append(f, x.Times(base+float64(rng.IntN(12)))), append(g, x.Times(base+float64(rng.IntN(12))))
			count = append(count, x.Times(1))
		}
		m.Maximize("f", f...)
		m.Maximize("g", g...)
		m.AtMost("count", 4, count...)
		want := exactPoints(&m)
		for _, options := range configurations() {
			r, err := Solve(t.Context(), &m, options)
			if err == nil && r.Status != Partial && (r.Status != Complete || !slices.Equal(points(r), want)) {
				t.Errorf("seed %d, %s %v: %s, want %d points", seed, options.Method, options.Set, r.Summary(), len(want))
			}
		}
	}
}

// Changing the units of the variables, the rows and the objectives must only change the units of the frontier.
func TestUnitsDoNotMatter(t *testing.T) {
	forRandomModels(t, *trials, func(m *model.Model, rng *rand.Rand) error {
		power := func(most int) float64 { return math.Pow10(rng.IntN(2*most+1) - most) }
		units := make([]float64, len(m.Variables))
		var scaled model.Model
		for j, v := range m.Variables {
			if units[j] = 1; !v.Integer {
				units[j] = power(3)
			}
			v.Lower, v.Upper = v.Lower*units[j], v.Upper*units[j]
			scaled.Variables = append(scaled.Variables, v)
		}
		rescale := func(terms []model.Term, by float64) (out []model.Term) {
			for _, t := range terms {
				out = append(out, t.Var.Times(t.Coefficient*by/units[t.Var]))
			}
			return out
		}
		for _, c := range m.Constraints {
			by := power(4)
			scaled.Between(c.Name, c.Lower*by, c.Upper*by, rescale(c.Terms, by)...)
		}
		by := [2]float64{power(7), power(7)}
		for k, o := range m.Objectives {
			o.Terms, o.Constant = rescale(o.Terms, by[k]), o.Constant*by[k]
			scaled.Objectives = append(scaled.Objectives, o)
		}
		truth := oracle.ImageOf(m)
		for _, method := range Methods() {
			r, err := Solve(t.Context(), &scaled, Options{Method: method.Name})
			if err != nil || r.Status == Partial {
				continue
			}
			for _, piece := range r.Frontier {
				for i, p := range piece.Points {
					piece.Points[i].Z = [2]float64{p.Z[0] / by[0], p.Z[1] / by[1]}
				}
			}
			if err = exactnessFault(m, r, truth, func([2]float64) bool { return true }); err != nil || r.Status == Stopped {
				return fmt.Errorf("%s: %s: %w", method.Name, r.Summary(), err)
			}
		}
		return nil
	})
}
