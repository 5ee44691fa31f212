package engine

import (
	"github.com/paretoscope/paretoscope/engine/internal/core"
	"github.com/paretoscope/paretoscope/engine/internal/method"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/tangent"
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

// A choice is a method, and the reason for it, to follow "because".
type choice struct {
	method *method.Method
	reason string
}

func choose(p *problem.Problem) choice {
	switch {
	case p.Class == model.Linear:
		return choice{&weighted.Parametric, "every variable is continuous"}
	case core.Method.Needs(p) == "":
		return choice{&core.Method, "the model has only binaries and a few inequalities"}
	}
	return choice{&tangent.Method, "the model has integer variables, and is no knapsack"}
}
