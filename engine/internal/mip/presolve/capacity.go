package presolve

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/lp/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
)

// sumError is what a sum of rows may be off by, as a share of its limit's terms.
const sumError = 1e-9

// TotalCapacity returns the row which says that all that is opened must hold the whole demand, if the problem has such a one.
// It adds up the capacity rows, and takes out the rows that demand a plain sum of their loads. The relaxation implies that row,
// but only once it stands alone do propagation and cuts see the knapsack in it.
func TotalCapacity(p *problem.Problem) []simplex.Row {
	sum := make([]float64, len(p.Lower))
	limit, size, capacities := 0.0, 0.0, 0
	for i := range p.Rows {
		if sign, bound := sideOf(&p.Rows[i]); isCapacity(p, &p.Rows[i], sign) {
			for k, j := range p.Rows[i].Index {
				sum[j] += sign * p.Rows[i].Value[k]
			}
			limit, size, capacities = limit+sign**bound, size+math.Abs(*bound), capacities+1
		}
	}
	demanded := false
	for _, row := range p.Rows {
		if capacities < 2 || row.Lower <= 0 || len(row.Index) == 0 || !row.IsPlainSum() {
			continue
		}
		load := math.Inf(1)
		for _, j := range row.Index {
			load = min(load, sum[j])
		}
		if load > 0 {
			for _, j := range row.Index {
				sum[j] -= load
			}
			limit, size, demanded = limit-load*row.Lower, size+load*row.Lower, true
		}
	}
	total := simplex.Row{Lower: math.Inf(-1)}
	for j, a := range sum {
		if a < 0 {
			total.Index, total.Value = append(total.Index, int32(j)), append(total.Value, a)
		} else if a > 0 {
			limit, size = limit-a*p.Lower[j], size+math.Abs(a*p.Lower[j])
		}
	}
	total.Upper = limit + sumError*size
	if !demanded || len(total.Index) == 0 || math.IsInf(total.Upper, 1) {
		return nil
	}
	if !slices.ContainsFunc(total.Value, func(a float64) bool { return !isInteger(a) }) {
		total.Upper = math.Floor(total.Upper)
	}
	return []simplex.Row{total}
}

// isCapacity reports whether sign times a row has just an upper limit, several loads, and one integer that makes room for them.
func isCapacity(p *problem.Problem, row *simplex.Row, sign float64) bool {
	makesRoom := func(a float64) bool { return sign*a < 0 }
	at := slices.IndexFunc(row.Value, makesRoom)
	return math.IsInf(row.Lower, -1) != math.IsInf(row.Upper, 1) && len(row.Index) > 2 &&
		at >= 0 && p.Integer[row.Index[at]] && !slices.ContainsFunc(row.Value[at+1:], makesRoom)
}
