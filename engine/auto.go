package engine

import (
	"github.com/paretoscope/paretoscope/engine/internal/epsilon"
	"github.com/paretoscope/paretoscope/engine/internal/method"
	"github.com/paretoscope/paretoscope/engine/internal/mixed"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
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
	case p.Axes[0].Whole || p.Axes[1].Whole:
		return choice{&epsilon.Method, map[string]string{"ties": "discard"}, "an objective moves in whole steps"}
	}
	return choice{&mixed.PADMe, nil, "the model has integer variables, and neither objective moves in whole steps"}
}
