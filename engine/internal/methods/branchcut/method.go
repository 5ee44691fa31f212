// Package branchcut is the bound-set branch and cut of Gadegaard, Nielsen and Ehrgott.
//
// The run's frontier is the upper bound set U. Both objectives are integer-valued, so a new point must be at
// least one step better than a local nadir point in each; those shifted points are the "corners".
package branchcut

import (
	"fmt"
	"maps"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/run"
	"github.com/paretoscope/paretoscope/engine/model"
	"github.com/paretoscope/paretoscope/internal/trace"
)

// Method is the branch and cut.
var Method = run.Method{
	Name:      "branch-and-cut",
	Title:     "Branch and cut",
	Summary:   "Grows one search tree for the whole frontier, and closes a node when its bound set passes every local nadir point.",
	Paper:     "Gadegaard, Nielsen and Ehrgott, “Bi-objective branch-and-cut algorithms based on LP relaxation and bound sets”",
	Guarantee: "The whole frontier, of any model whose objectives have only integer variables.",
	Classes:   []model.Class{model.Integer, model.Knapsack},
	Options: []run.Option{{
		Name: "preset", Summary: "A configuration of the paper's Table 2", Default: "none",
		Choices: []run.Choice{
			{Name: "none", Summary: "the options as they are set"},
			{Name: "E-PB-PIP", Summary: "explicit bounds, Pareto branching, point in polygon"},
			{Name: "E-PB-LP", Summary: "explicit bounds, Pareto branching, program 7"},
			{Name: "E-EPB-PIP", Summary: "explicit bounds, extended Pareto branching into two, point in polygon"},
			{Name: "I-PB-LP", Summary: "implicit bounds, Pareto branching"},
			{Name: "I-EPB-LP", Summary: "implicit bounds, extended Pareto branching into two"},
		},
	}, {
		Name: "bounds", Summary: "A node's lower bound set", Default: "explicit",
		Choices: []run.Choice{
			{Name: "explicit", Summary: "its relaxation's frontier, by the parametric simplex"},
			{Name: "implicit", Summary: "never computed; program 9 is solved for each local nadir point"},
		},
	}, {
		Name: "update", Summary: "Whether a child starts from its parent's bound set", Default: "on", Requires: []run.Requirement{run.When("bounds", "explicit")},
		Choices: []run.Choice{
			{Name: "on", Summary: "cut it by the child's weighted-sum line (Proposition 3, Algorithm 3)"},
			{Name: "off", Summary: "solve the relaxation at every node"},
		},
	}, {
		Name: "fathoming", Summary: "How a local nadir point is tested", Default: "polygon", Requires: []run.Requirement{run.When("bounds", "explicit")},
		Choices: []run.Choice{{Name: "polygon", Summary: "by point in polygon"}, {Name: "lp", Summary: "by program 7"}},
	}, {
		Name: "branching", Summary: "How to branch when the node's weighted optimum is dominated", Default: "extended",
		Choices: []run.Choice{
			{Name: "extended", Summary: "one child for each local nadir point that the bound set reaches"},
			{Name: "pareto", Summary: "two children, one on each side of the dominating points"},
			{Name: "variables", Summary: "on a variable, as at any other node"},
		},
	}, {
		Name: "children", Summary: "The most children of an extended Pareto branch", Default: "any", Requires: []run.Requirement{run.When("branching", "extended"), run.When("as-printed", "off")},
		Choices: []run.Choice{
			{Name: "any", Summary: "no limit"},
			{Name: "two", Summary: "as in the paper; with more, plain Pareto branching is used"},
		},
	}, {
		Name: "lambda", Summary: "The first objective's share of the weight that orders the nodes", Default: "0.5", Min: 0.001, Max: 0.999,
	}, {
		Name: "cuts", Summary: "The weights at which the root is cut", Default: "dynamic",
		Choices: []run.Choice{
			{Name: "dynamic", Summary: "chosen by dichotomic search on the relaxation as it moves"},
			{Name: "grid", Summary: "evenly spaced"},
			{Name: "none", Summary: "no cuts"},
		},
	}, {
		Name: "grid", Summary: "The number of intervals between the weights 0 and 1", Default: "10", Min: 2, Max: 1000, Integer: true,
		Requires: []run.Requirement{run.When("cuts", "grid")},
	}, {
		Name: "inequalities", Summary: "The cuts to separate from knapsack rows", Default: "both", Requires: []run.Requirement{run.Unless("cuts", "none")},
		Choices: []run.Choice{
			{Name: "both", Summary: "a lifted cover, or failing that a Fenchel cut"},
			{Name: "cover", Summary: "lifted cover inequalities"},
			{Name: "fenchel", Summary: "Fenchel cuts"},
		},
	}, run.AsPrintedOption("more than two children, dropping the root's slack cuts, or the shortcuts on hard models")},
	Outline: []trace.Line{
		trace.Step("Find the best point for each objective: the first incumbents.", trace.EndFound{}, trace.Framed{}),
		trace.Step("Tighten the root's relaxation with cuts, at one weight after another.", trace.RootCut{}),
		trace.Loop("Take the open node with the best weighted sum, and find its lower bound set.", trace.NodeBounded{}),
		trace.Loop("Add any whole solutions of its relaxation to the incumbents.", trace.IncumbentsAdded{}, trace.Sketched{}),
		trace.Loop("Close the node if it is infeasible, or its bound set reaches no local nadir point.", trace.NodeFathomed{}),
		trace.Loop("Otherwise branch: in the objectives if its weighted optimum is dominated, or else on a variable.", trace.NodeSplit{}),
	},
	Needs:    run.NeedsIntegralObjectives,
	Complete: completeSettings,
	Solve:    run.UnlessLean(solve),
}

var presets = map[string]map[string]string{
	"E-PB-PIP":  {"bounds": "explicit", "branching": "pareto", "fathoming": "polygon"},
	"E-PB-LP":   {"bounds": "explicit", "branching": "pareto", "fathoming": "lp"},
	"E-EPB-PIP": {"bounds": "explicit", "branching": "extended", "children": "two", "fathoming": "polygon"},
	"I-PB-LP":   {"bounds": "implicit", "branching": "pareto"},
	"I-EPB-LP":  {"bounds": "implicit", "branching": "extended", "children": "two"},
}

// completeSettings adds a preset's settings to those that were given, and refuses the combinations that make no sense.
func completeSettings(given map[string]string) (map[string]string, error) {
	set, preset := map[string]string{}, presets[given["preset"]]
	maps.Copy(set, given)
	for _, name := range slices.Sorted(maps.Keys(preset)) {
		if value, ok := given[name]; ok && value != preset[name] {
			return nil, fmt.Errorf("the preset %s has %s=%s, not %s; drop one of the two", given["preset"], name, preset[name], value)
		}
		set[name] = preset[name]
	}
	for _, clash := range []struct{ a, is, b, isToo, reason string }{
		{"bounds", "implicit", "fathoming", "polygon", "an implicit bound set has no polygon"},
		{"bounds", "implicit", "update", "on", "an implicit bound set has no corners to update"},
		{"branching", "pareto", "children", "two", "plain Pareto branching never has more"},
		{"branching", "variables", "children", "two", "a branch on a variable never has more"},
		{"cuts", "none", "inequalities", "cover", "no cuts are separated"},
		{"cuts", "none", "inequalities", "fenchel", "no cuts are separated"},
	} {
		if set[clash.a] == clash.is && set[clash.b] == clash.isToo {
			return nil, fmt.Errorf("%s=%s does not go with %s=%s, because %s; drop one of the two", clash.b, clash.isToo, clash.a, clash.is, clash.reason)
		}
	}
	if set["as-printed"] == "on" {
		set["children"] = "two"
	}
	if _, chosen := set["cuts"]; !chosen && set["grid"] != "" {
		set["cuts"] = "grid"
	}
	return set, nil
}
