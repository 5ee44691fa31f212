package engine

import (
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"text/tabwriter"

	"github.com/paretoscope/paretoscope/engine/format"
	"github.com/paretoscope/paretoscope/engine/model"
)

// These benchmarks repeat the comparisons of Cerqueus's thesis, and print a table each. Run them with
//
//	go test ./engine -run '^$' -bench Knapsack -benchtime 1x
var knapsackFiles = flag.String("knapsacks", "", "a pattern of model files for the knapsack benchmarks, in place of generated models")

// benchModels returns the files that the flag names, or else three models of each family.
func benchModels(b *testing.B, size string, families ...string) (models []*model.Model) {
	if *knapsackFiles == "" {
		for _, family := range families {
			for seed := range 3 {
				models = append(models, generated(b, family, "size="+size, fmt.Sprint("seed=", seed+1)))
			}
		}
		return models
	}
	paths, _ := filepath.Glob(*knapsackFiles)
	if len(paths) == 0 {
		b.Fatalf("no file matches %s", *knapsackFiles)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		file, err := format.Read(path, data)
		if err != nil {
			b.Fatal(err)
		}
		m, err := file.Model()
		if err != nil {
			b.Fatal(err)
		}
		models = append(models, m)
	}
	return models
}

// printRatios prints each variant's total count and time, and the geometric mean of their ratios to the first's.
func printRatios(b *testing.B, unit string, models []*model.Model, variants []string, measure func(m *model.Model, variant string) int) {
	for b.Loop() {
		table := tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)
		fmt.Fprintf(table, "\n%s, %d models\t%s\tratio\tseconds\tratio\n", b.Name(), len(models), unit)
		first := make([][2]float64, len(models))
		for at, variant := range variants {
			var total, logs [2]float64
			for i, m := range models {
				start := b.Elapsed()
				count := measure(m, variant)
				cost := [2]float64{float64(max(count, 1)), (b.Elapsed() - start).Seconds()}
				if at == 0 {
					first[i] = cost
				}
				for k := range cost {
					total[k], logs[k] = total[k]+cost[k], logs[k]+math.Log(cost[k]/first[i][k])/float64(len(models))
				}
			}
			fmt.Fprintf(table, "%s\t%.0f\t%.2f\t%.3f\t%.2f\n", variant, total[0], math.Exp(logs[0]), total[1], math.Exp(logs[1]))
		}
		_ = table.Flush()
	}
}

// printSearches compares settings of a method. A variant without a setting names another method.
func printSearches(b *testing.B, method string, models []*model.Model, common string, variants ...string) {
	printRatios(b, "nodes", models, variants, func(m *model.Model, variant string) int {
		options := Options{Method: method, Set: settingsOf(strings.Fields(common + " " + variant)...)}
		if !strings.Contains(variant, "=") {
			options = Options{Method: variant}
		}
		r, err := Solve(b.Context(), m, options)
		if err != nil || r.Status != Complete {
			b.Fatalf("%s: %v", variant, err)
		}
		return r.Stats.Nodes
	})
}

func BenchmarkKnapsackTable36(b *testing.B) {
	models := benchModels(b, "70", "knapsack", "knapsack-reversed", "knapsack-plateaus", "knapsack-correlated")
	printSearches(b, knapsackBB, models, "",
		"branching=triang-best", "branching=min-worst", "branching=ucb", "branching=weighted-vote", "branching=reduced-oracle", "branching=oracle")
}

func BenchmarkKnapsackTable51(b *testing.B) {
	printSearches(b, knapsackBC, benchModels(b, "28", "knapsack-rows"), "branching=file covers=none relinking=none",
		"bound=lp", "bound=convex", "bound=ocsub", "bound=approx-ocsub")
}

func BenchmarkKnapsackTable53(b *testing.B) {
	printSearches(b, knapsackBC, benchModels(b, "45", "knapsack-rows"), "covers=none relinking=none",
		"branching=file", "branching=nb-frac", "branching=sum-frac")
}

func BenchmarkKnapsackTable56(b *testing.B) {
	printSearches(b, knapsackBC, benchModels(b, "55", "knapsack-rows"), "", "covers=none", "covers=extended", "epsilon")
}

func BenchmarkKnapsackSection483(b *testing.B) {
	variants := []string{"enumeration none", "intervals none", "intervals dichotomic"}
	printRatios(b, "CSUBs", benchModels(b, "40", "knapsack-rows"), variants, func(m *model.Model, variant string) int {
		algorithm, start, _ := strings.Cut(variant, " ")
		return boundOf(b, m, BoundOptions{Algorithm: algorithm, Start: start}).Sets
	})
}
