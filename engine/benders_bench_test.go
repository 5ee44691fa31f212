package engine

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"text/tabwriter"

	"github.com/paretoscope/paretoscope/engine/generate"
)

// bendersGroups are instance groups of Raith, Lusby and Sohrabi Yousefkhani, with the averages of
// their Tables 1 to 6: corners, the cuts and iterations of each method, and the ratio of their times.
var bendersGroups = []struct {
	family, settings string
	paper            [6]float64
}{
	{"transportation", "sources=15 sinks=15 sigma=0", [6]float64{49.5, 176, 69.8, 8146.7, 98, 16.02}},
	{"transportation", "sources=15 sinks=15 sigma=0.2", [6]float64{43.5, 507.2, 149.8, 11854.4, 86, 4}},
	{"transportation", "sources=15 sinks=15 sigma=0.5", [6]float64{46, 1193.7, 498, 14667.2, 91, 0.71}},
	{"portfolio", "shortfall=1", [6]float64{43.4, 1598.9, 474.4, 58703.57, 85.8, 18.42}},
	{"portfolio", "shortfall=5", [6]float64{61.91, 1680, 770.18, 30283.6, 122.82, 4.57}},
	{"portfolio", "shortfall=10", [6]float64{64.1, 1809.5, 877, 30862.8, 127.2, 3.87}},
	{"multiple-knapsack", "items=120", [6]float64{584.77, 67505.53, 858.83, 8130.5, 1168.53, 3.19}},
}

// BenchmarkBenders prints the table in docs/methods/benders.md. With -benchtime Nx, each figure is the
// mean over the seeds 1 to N.
func BenchmarkBenders(b *testing.B) {
	sums := make([][7]float64, len(bendersGroups))
	seeds := 0
	for b.Loop() {
		seeds++
		for g, group := range bendersGroups {
			for i, figure := range measureBenders(b, group.family, fmt.Sprintf("%s seed=%d", group.settings, seeds)) {
				sums[g][i] += figure
			}
		}
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nours (paper's)\tcorners\tcuts\titerations\tdichotomic cuts\tweighted sums\ttime ratio\twith cuts kept")
	for g, group := range bendersGroups {
		fmt.Fprintf(table, "%s %s", group.family, group.settings)
		for i, paper := range group.paper {
			digits := i / 5 // only the ratio has a decimal
			fmt.Fprintf(table, "\t%.*f (%.*f)", digits, sums[g][i]/float64(seeds), digits, paper)
		}
		fmt.Fprintf(table, "\t%.1f\n", sums[g][6]/float64(seeds))
	}
	table.Flush()
}

// measureBenders returns the figures of one model, and last the time ratio when cuts are kept.
func measureBenders(b *testing.B, family, settings string) [7]float64 {
	set := map[string]string{}
	for setting := range strings.FieldsSeq(settings) {
		name, value, _ := strings.Cut(setting, "=")
		set[name] = value
	}
	m, err := generate.Model(family, set)
	if err != nil {
		b.Fatal(err)
	}
	run := func(options Options) *Result {
		r, err := Solve(b.Context(), m, options)
		if err != nil || r.Status != Complete {
			b.Fatalf("%s %s by %s: %v, %v", family, settings, options.Method, r, err)
		}
		return r
	}
	count := func(r *Result, names ...string) (sum float64) {
		for _, name := range names {
			sum += float64(r.Stats.Details[name])
		}
		return sum
	}
	walk, discard, keep := run(bendersWalk), run(bendersDiscard), run(bendersKeep)
	return [7]float64{
		float64(len(points(walk))),
		count(walk, "feasibility_cuts", "optimality_cuts"), count(walk, "iterations"),
		count(discard, "feasibility_cuts", "optimality_cuts"), count(discard, "weighted_sums"),
		discard.Stats.Seconds / walk.Stats.Seconds, keep.Stats.Seconds / walk.Stats.Seconds,
	}
}
