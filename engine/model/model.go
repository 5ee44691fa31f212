// Package model describes a linear, integer or mixed-integer program with two objectives.
//
// A [Model] is plain data. Fill it in directly, or with the builder methods:
//
//	var m model.Model
//	x := m.Integer("x", 0, 3)
//	y := m.Continuous("y", 0, model.Inf)
//	m.Maximize("profit", x.Times(3), y.Times(1))
//	m.Minimize("waste", x.Times(2), y.Times(1))
//	m.AtMost("total", 4, x.Times(1), y.Times(1))
package model

import "math"

// Inf stands for a missing upper bound, and -Inf for a missing lower one.
var Inf = math.Inf(1)

// A Model is a set of variables, linear constraints on them, and linear objectives.
// It can be solved when it has exactly two objectives; see [Model.WithObjectives].
type Model struct {
	Variables   []Variable
	Constraints []Constraint
	Objectives  []Objective
	// Master names the variables that a decomposition keeps in its master problem. In a pattern, *
	// stands for any characters and ? for one.
	Master []string
}

// A Variable lies between its bounds. A binary is an integer between 0 and 1.
type Variable struct {
	Name         string
	Lower, Upper float64
	Integer      bool
}

// Var is a position in [Model.Variables].
type Var int

// A Term is a variable times a coefficient. Terms of the same variable add up.
type Term struct {
	Var         Var
	Coefficient float64
}

// A Constraint keeps the sum of its terms between Lower and Upper.
type Constraint struct {
	Name         string
	Terms        []Term
	Lower, Upper float64
}

// Sense says which way an objective is better.
type Sense string

// The two senses.
const (
	Min Sense = "min"
	Max Sense = "max"
)

// An Objective is the sum of its terms and its constant.
type Objective struct {
	Name     string
	Sense    Sense
	Terms    []Term
	Constant float64
}
