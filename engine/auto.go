package engine

import (
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/branchcut"
	"github.com/paretoscope/paretoscope/engine/internal/core"
	"github.com/paretoscope/paretoscope/engine/internal/epsilon"
	"github.com/paretoscope/paretoscope/engine/internal/method"
	"github.com/paretoscope/paretoscope/engine/internal/mixed"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/weighted"
	"github.com/paretoscope/paretoscope/engine/model"
)

var auto = method.Method{
	Name:      "auto",
	Title:     "Automatic",
	Summary:   "Chooses the fastest exact method by the model's structure, and says which.",
	Guarantee: "The whole frontier, of any model.",
	Classes:   []model.Class{model.Linear, model.Integer, model.Knapsack, model.Mixed},
}

// A choice is a method with settings, and the reason for it, to follow "because".
type choice struct {
	method   *method.Method
	settings map[string]string
	reason   string
}

func choose(p *problem.Problem) choice {
	switch {
	case p.Class == model.Linear:
		return choice{&weighted.Parametric, nil, "every variable is continuous"}
	case core.Method.Needs(p) == "":
		return choice{&core.Method, nil, "the model has only binaries and a few inequalities"}
	case method.NeedsLattice(p) == "" && !epsilonSuits(p):
		return choice{&branchcut.Method, nil, "both objectives move in whole steps, and one tree serves the whole frontier"}
	case p.Axes[0].Whole || p.Axes[1].Whole:
		return choice{&epsilon.Method, map[string]string{"ties": "discard"}, "an objective moves in whole steps"}
	}
	return choice{&mixed.EpsilonTabu, nil, "the model has integer variables, and neither objective moves in whole steps"}
}

// epsilonSuits reports whether all the rows are inequalities. Such relaxations have long frontiers, which
// the branch and cut would sweep at every node.
func epsilonSuits(p *problem.Problem) bool {
	return !slices.ContainsFunc(p.Rows, func(r simplex.Row) bool { return r.Lower == r.Upper })
}
