package cuts

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/engine/internal/lp/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
)

const (
	// support is the least value at which an item counts as part of a fractional solution.
	support = 1e-6
	// leastViolation, as a share of a cut's largest coefficient, makes a cut worth its row.
	leastViolation = 0.01
	// mostLifted items of a row get their own coefficients. The rest keep 0, which is valid.
	mostLifted = 120
	// packingNodes bounds the search for a best packing. Past it, the cut is given up.
	packingNodes = 20_000
)

// A Knapsack is the constraint Σ weight·item ≤ capacity.
//
// Any side of a row of binaries is one, once the variables with negative weights are complemented. That includes a
// capacity row with an opening variable, Σ dⱼxⱼ ≤ s·y. A knapsack's cut has integer coefficients, and its right-hand
// side is the exact maximum over the knapsack, so no tolerance can make it invalid.
type Knapsack struct {
	Row      int
	items    []item
	capacity float64
}

// An item is a binary variable, or its complement.
type item struct {
	variable     int32
	complemented bool
	weight       float64
}

// Knapsacks finds the problem's knapsacks, less those whose equal weights leave nothing to cut off.
func Knapsacks(p *problem.Problem) (all []Knapsack) {
	for i, row := range p.Rows {
		fractional := func(v float64) bool { return v != math.Trunc(v) }
		heavy := func(v float64) bool { return math.Abs(v) > 1 }
		if !binary(p, row) || slices.ContainsFunc(row.Value, fractional) || !slices.ContainsFunc(row.Value, heavy) {
			continue
		}
		for _, side := range [2][2]float64{{1, row.Upper}, {-1, -row.Lower}} {
			k := Knapsack{Row: i, capacity: side[1]}
			for at, j := range row.Index {
				weight := side[0] * row.Value[at]
				k.items, k.capacity = append(k.items, item{j, weight < 0, math.Abs(weight)}), k.capacity+max(-weight, 0)
			}
			if k.capacity >= 0 && !math.IsInf(k.capacity, 1) {
				all = append(all, k)
			}
		}
	}
	return all
}

func binary(p *problem.Problem, row simplex.Row) bool {
	return !slices.ContainsFunc(row.Index, func(j int32) bool { return !p.Integer[j] || p.Lower[j] < 0 || p.Upper[j] > 1 })
}

// values returns the items' values in a solution.
func (k Knapsack) values(x []float64) []float64 {
	values := make([]float64, len(k.items))
	for i, it := range k.items {
		values[i] = x[it.variable]
		if it.complemented {
			values[i] = 1 - values[i]
		}
	}
	return values
}

// pack returns the greatest profit that fits the capacity, with its items, by depth-first search
// under Dantzig's bound. It reports false if that takes too long.
func (k Knapsack) pack(profits []float64, capacity float64, m *meter.Meter) (best float64, packed []int, ok bool, err error) {
	var order, path []int
	for i, profit := range profits {
		if profit > 0 && k.items[i].weight <= capacity {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Compare(profits[b]*k.items[a].weight, profits[a]*k.items[b].weight)
	})
	step := 1e-9
	if !slices.ContainsFunc(profits, func(v float64) bool { return v != math.Trunc(v) }) {
		step = 1 - 1e-6
	}
	nodes := 0
	var search func(rest []int, profit, spare float64)
	search = func(rest []int, profit, spare float64) {
		if profit > best {
			best, packed = profit, append(packed[:0], path...)
		}
		bound, left := profit, spare
		for _, i := range rest {
			share := min(left/k.items[i].weight, 1)
			bound, left = bound+share*profits[i], left-k.items[i].weight
			if share < 1 {
				break
			}
		}
		nodes++
		if bound < best+step || nodes > packingNodes {
			return
		}
		if i := rest[0]; k.items[i].weight <= spare {
			path = append(path, i)
			search(rest[1:], profit+profits[i], spare-k.items[i].weight)
			path = path[:len(path)-1]
		}
		search(rest[1:], profit, spare)
	}
	search(order, 0, capacity)
	return best, packed, nodes <= packingNodes, m.Spend(nodes*len(order) + len(profits))
}

// lifted completes an inequality from its first coefficients. It finds the right-hand side, then gives
// each other item in turn, the most used first, the largest coefficient that keeps it valid. It
// returns nil unless the values violate the result.
func (k Knapsack) lifted(coefficients, values []float64, m *meter.Meter) (*simplex.Row, error) {
	limit, _, ok, err := k.pack(coefficients, k.capacity, m)
	if !ok || err != nil {
		return nil, err
	}
	var rest []int
	for i, c := range coefficients {
		if c == 0 {
			rest = append(rest, i)
		}
	}
	slices.SortStableFunc(rest, func(a, b int) int {
		return cmp.Or(cmp.Compare(values[b], values[a]), cmp.Compare(k.items[b].weight, k.items[a].weight))
	})
	violated := func() bool {
		activity := 0.0
		for i, c := range coefficients {
			activity += c * values[i]
		}
		return activity > limit+leastViolation*slices.Max(coefficients)
	}
	lightest := newPackings(int(limit))
	for i, c := range coefficients {
		lightest.include(int(c), k.items[i].weight)
	}
	rest = rest[:min(len(rest), mostLifted)]
	if err := m.Spend(len(rest) * (len(lightest) + 20)); err != nil {
		return nil, err
	}
	unused := slices.IndexFunc(rest, func(i int) bool { return values[i] < support })
	for at, i := range rest {
		if at == unused && !violated() {
			return nil, nil // the items that are left cannot help
		}
		coefficients[i] = limit - float64(lightest.best(k.capacity-k.items[i].weight))
		lightest.include(int(coefficients[i]), k.items[i].weight)
	}
	if !violated() {
		return nil, nil
	}
	return k.row(coefficients, limit), nil
}

// packings holds, for each profit, the least weight that reaches it (Zemel, "Easily computable facets of the knapsack polytope").
type packings []float64

func newPackings(most int) packings {
	p := slices.Repeat(packings{math.Inf(1)}, most+1)
	p[0] = 0
	return p
}

func (p packings) include(profit int, weight float64) {
	for at := len(p) - 1; at > 0 && profit > 0; at-- {
		p[at] = min(p[at], p[max(at-profit, 0)]+weight)
	}
}

// best is the greatest profit within a capacity, or 0.
func (p packings) best(capacity float64) int {
	return sort.Search(len(p)-1, func(at int) bool { return p[at+1] > capacity })
}

// row writes an inequality on the items in terms of the variables.
func (k Knapsack) row(coefficients []float64, limit float64) *simplex.Row {
	divisor := limit
	for _, c := range coefficients {
		divisor = problem.GCD(divisor, c)
	}
	row := &simplex.Row{Lower: math.Inf(-1), Upper: limit / divisor}
	for i, c := range coefficients {
		c /= divisor
		if k.items[i].complemented {
			row.Upper, c = row.Upper-c, -c
		}
		if c != 0 {
			row.Index, row.Value = append(row.Index, k.items[i].variable), append(row.Value, c)
		}
	}
	return row
}
