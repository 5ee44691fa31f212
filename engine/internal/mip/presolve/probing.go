package presolve

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/mip/propagation"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
)

const (
	// Probing may cost probingWork, and workPerEntry more for each entry of the matrix.
	probingWork  = 2_000_000
	workPerEntry = 100
	// longestLifted is the longest row whose coefficients probing tries to tighten.
	longestLifted = 60
	// longChoice is the length from which a row that chooses one of its variables is dear to probe.
	longChoice = 10
)

// probe tries both values of each binary variable (Savelsbergh, "Preprocessing and probing techniques for mixed
// integer programming problems"). What fails is ruled out, what follows either way is kept, and a row that one
// value leaves slack is tightened by that slack.
func probe(p *problem.Problem, d *propagation.Domain, m *meter.Meter) (Implications, error) {
	implications, rowsOf, budget := Implications{Of: make([][]propagation.Literal, 2*len(p.Lower))}, make([][]int32, len(p.Lower)), probingWork
	for i, row := range p.Rows {
		budget += workPerEntry * len(row.Index)
		if len(row.Index) <= longestLifted && math.IsInf(row.Lower, -1) != math.IsInf(row.Upper, 1) {
			for _, j := range row.Index {
				rowsOf[j] = append(rowsOf[j], int32(i))
			}
		}
	}
	choices := countChoices(p)
	for _, j := range p.Integers {
		if d.Lower(j) != 0 || d.Upper(j) != 1 || budget < 0 || choices[j] <= 2 {
			continue
		}
		var settled []propagation.Literal
		one := propagation.AtLeast(j, 1)
		for _, value := range [2]propagation.Literal{one, one.Not()} {
			mark := d.Mark()
			d.Tighten(value)
			if !d.Propagate() {
				d.Rewind(mark)
				settled = append(settled[:0], value.Not())
				break
			}
			implications.Of[value.View] = d.Since(mark+1, nil)
			for _, i := range rowsOf[j] {
				liftBySlack(p, int(i), d, value)
			}
			if value != one {
				settled = weakerOfBoth(d, implications.Of[one.View])
			}
			d.Rewind(mark)
		}
		for _, l := range settled {
			d.Tighten(l)
		}
		if !d.Propagate() {
			return implications, problem.ErrInfeasible
		}
		work := d.Work
		d.Work, budget = 0, budget-work
		if err := m.Spend(work); err != nil {
			return implications, err
		}
	}
	for v := range implications.Of {
		implications.Least = append(implications.Least, d.Least(propagation.View(v)))
	}
	return implications, nil
}

// countChoices counts the long choices that hold each variable. One that is in any other row gets infinity. A variable that is
// in only two, as in an assignment, implies just what they say, and that takes the square of their length to list.
func countChoices(p *problem.Problem) []float64 {
	counts := make([]float64, len(p.Lower))
	for _, row := range p.Rows {
		count := math.Inf(1)
		if len(row.Index) >= longChoice && row.Upper == 1 && row.IsPlainSum() && p.IsIntegral(row) {
			count = 1
		}
		for _, j := range row.Index {
			counts[j] += count
		}
	}
	return counts
}

// weakerOfBoth returns bounds that hold both in the domain and under the literals.
func weakerOfBoth(d *propagation.Domain, literals []propagation.Literal) (both []propagation.Literal) {
	for _, l := range literals {
		both = append(both, propagation.Literal{View: l.View, Least: min(l.Least, d.Least(l.View))})
	}
	return both
}

// liftBySlack tightens row i, which has one limit, by the slack that it is sure to have when a binary has a value.
// The domain holds what follows from that value.
func liftBySlack(p *problem.Problem, i int, d *propagation.Domain, value propagation.Literal) {
	row := &p.Rows[i]
	sign, limit := sideOf(row)
	slack, size := *limit*sign, math.Abs(*limit)
	for k, j := range row.Index {
		most := sign * row.Value[k] * d.Upper(int(j))
		if sign*row.Value[k] < 0 {
			most = sign * row.Value[k] * d.Lower(int(j))
		} else if row.Value[k] == 0 {
			continue
		}
		slack, size = slack-most, size+math.Abs(most)
	}
	d.Work += len(row.Index)
	if slack > leastTightening*size {
		row.Value = slices.Clone(row.Value)
		takeUp(row, slices.Index(row.Index, int32(value.View.Variable())), value.View.Negative(), slack, size)
	}
}
