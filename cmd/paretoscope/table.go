package main

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/paretoscope/paretoscope/engine"
)

// solutionWidth is about as much of a solution as the table shows. CSV and JSON have all of it.
const solutionWidth = 60

// printTable writes the result for a person to read. A bracket joins the points of a polyline.
func printTable(w io.Writer, r *engine.Result) error {
	table := tabwriter.NewWriter(w, 0, 0, 3, ' ', 0)
	fmt.Fprintf(table, "%s (%s, %.3f s)\n", printable(r.Summary()), r.Method, r.Stats.Seconds)
	if r.Note != "" {
		fmt.Fprintf(table, "Note: %s.\n", printable(r.Note))
	}
	if len(r.Frontier) > 0 {
		a, b := r.Objectives[0], r.Objectives[1]
		fmt.Fprintf(table, "\n  %s (%s)\t%s (%s)\tkind\tsolution\n", printable(a.Name), a.Sense, printable(b.Name), b.Sense)
	}
	for _, piece := range r.Frontier {
		for i, p := range piece.Points {
			kind := string(p.Support)
			if p.Open {
				kind = "open end"
			}
			fmt.Fprintf(table, "%s %s\t%s\t%s\t%s\n", bracket(i, len(piece.Points)), number(p.Z[0]), number(p.Z[1]), kind, solution(r.Variables, p.X))
		}
	}
	return table.Flush()
}

func bracket(i, n int) string {
	switch {
	case n == 1:
		return " "
	case i == 0:
		return "┌"
	case i == n-1:
		return "└"
	}
	return "│"
}

func number(v float64) string {
	if v == float64(int64(v)) {
		return strconv.FormatInt(int64(v), 10)
	}
	return strconv.FormatFloat(v, 'g', 10, 64)
}

func solution(names []string, x map[string]float64) string {
	if len(x) == 0 {
		return "all zero"
	}
	var shown []string
	width := 0
	for _, name := range names {
		if v, ok := x[name]; ok && width < solutionWidth {
			shown = append(shown, printable(name)+"="+number(v))
			width += len(shown[len(shown)-1]) + 1
		}
	}
	if more := len(x) - len(shown); more > 0 {
		shown = append(shown, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(shown, " ")
}
