// Package presolve makes a problem easier to search, in ways that hold for both objectives at once.
//
// No reduction needs undoing but the removal of fixed variables. A search takes only the integer variables' values
// from a presolved problem, and solves that slice on the model's own rows.
//
//	presolve.go  the rounds                      dual.go       fixing by the objectives
//	probing.go   trying both values of a binary  integers.go   continuous variables that can be integers
//	rows.go      tightening and dropping rows    reduction.go  removing what is fixed
//	capacity.go  the row of total capacity
package presolve

import (
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/mip/propagation"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
)

const maxRounds = 3

// Options choose among the reductions.
type Options struct {
	// Dual allows those that lose solutions, as long as another is left that is as good in both objectives.
	Dual    bool
	Probing bool
}

// Implications are what probing has found out.
type Implications struct {
	// Of lists, by the view of a binary variable, what follows when that view is at its greatest.
	Of [][]propagation.Literal
	// Least has a bound on each view that holds anyway.
	Least []float64
}

// Tighten returns a problem in the same variables, with tighter bounds and rows, and what probing has found out about
// it. Its errors are [problem.ErrInfeasible] and the meter's.
func Tighten(p *problem.Problem, options Options, m *meter.Meter) (*problem.Problem, Implications, error) {
	var implications Implications
	for round, changed := 0, true; changed && round < maxRounds; round++ {
		next := *p
		next.Lower, next.Upper, next.Rows = slices.Clone(p.Lower), slices.Clone(p.Upper), slices.Clone(p.Rows)
		next.RowNames, next.Tightened, next.Stated, next.Caps = nil, nil, nil, 0
		if options.Dual {
			fixByObjectives(&next)
		}
		d := propagation.New(&next)
		d.Continuous = true
		if !d.Propagate() {
			return nil, implications, problem.ErrInfeasible
		}
		if options.Probing {
			var err error
			implications, err = probe(&next, d, m)
			if err != nil {
				return nil, implications, err
			}
		}
		rewriteRows(&next, d)
		changed, p = 20*freeVariables(&next) < 19*freeVariables(p), &next
		if err := m.Spend(d.Work); err != nil {
			return nil, implications, err
		}
	}
	return p, implications, nil
}

func freeVariables(p *problem.Problem) (free int) {
	for j, lower := range p.Lower {
		if lower < p.Upper[j] {
			free++
		}
	}
	return free
}
