package model

import (
	"math"
	"testing"
)

func twoItems() *Model {
	var m Model
	x, y := m.Binary("x"), m.Binary("y")
	m.Maximize("f", x.Times(3), y.Times(1))
	m.Minimize("g", x.Times(2))
	m.AtMost("room", 4, x.Times(3), y.Times(2))
	return &m
}

func TestClass(t *testing.T) {
	for name, c := range map[string]struct {
		change func(m *Model)
		want   Class
	}{
		"capacity":         {func(*Model) {}, Knapsack},
		"negated capacity": {func(m *Model) { m.AtLeast("c", -1, Var(0).Times(-1)) }, Knapsack},
		"cover":            {func(m *Model) { m.AtLeast("c", 1, Var(0).Times(1)) }, Integer},
		"equality":         {func(m *Model) { m.Equal("c", 1, Var(0).Times(1)) }, Integer},
		"general integer":  {func(m *Model) { m.Integer("n", 0, 2) }, Integer},
		"one continuous":   {func(m *Model) { m.Continuous("s", 0, 1) }, Mixed},
		"all continuous":   {func(m *Model) { m.Variables[0].Integer, m.Variables[1].Integer = false, false }, Linear},
	} {
		m := twoItems()
		c.change(m)
		if got := m.Class(); got != c.want {
			t.Errorf("%s: class is %s, want %s", name, got, c.want)
		}
	}
}

func TestValidate(t *testing.T) {
	if err := twoItems().Validate(); err != nil {
		t.Fatal(err)
	}
	for want, change := range map[string]func(m *Model){
		`two variables are named "x"; rename one`:                                          func(m *Model) { m.Binary("x") },
		`variable "n" has the lower bound 2 above its upper bound 1; swap or mend them`:    func(m *Model) { m.Integer("n", 2, 1) },
		`constraint "c" uses variable 7, but the model has only 2; add the variable first`: func(m *Model) { m.AtMost("c", 1, Var(7).Times(1)) },
		`constraint "c" has the coefficient NaN on "x"; use a finite number`:               func(m *Model) { m.AtMost("c", 1, Var(0).Times(math.NaN())) },
		`objective "f" has the sense "best"; use "min" or "max"`:                           func(m *Model) { m.Objectives[0].Sense = "best" },
		`the model has no objective; add two, each under Minimize or Maximize`:             func(m *Model) { m.Objectives = nil },
		`variable "n" has a bound that is not a number; use an infinite bound for none`:    func(m *Model) { m.Integer("n", 0, math.NaN()) },
		`objective "g" has the constant +Inf; use a finite number`:                         func(m *Model) { m.Objectives[1].Constant = Inf },
	} {
		m := twoItems()
		change(m)
		if err := m.Validate(); err == nil || err.Error() != want {
			t.Errorf("got  %v\nwant %s", err, want)
		}
	}
}

func TestAConstraintCanServeAsAnObjective(t *testing.T) {
	m := twoItems()
	chosen, err := m.WithObjectives("g", "room")
	if err != nil {
		t.Fatal(err)
	}
	if o := chosen.Objectives; o[0].Name != "g" || o[1].Name != "room" || o[1].Sense != Max || len(chosen.Constraints) != 0 {
		t.Errorf("got %+v", chosen)
	}
	if len(m.Constraints) != 1 || m.Constraints[0].Name != "room" {
		t.Error("the original model changed")
	}
	if _, err := m.WithObjectives("f", "rooom"); err == nil {
		t.Error("an unknown name was accepted")
	}
}
