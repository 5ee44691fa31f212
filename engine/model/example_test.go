package model_test

import (
	"fmt"
	"log"

	"github.com/paretoscope/paretoscope/engine/model"
)

// A model can be built from data, a term at a time.
func Example() {
	items := []struct {
		name               string
		value, fun, weight float64
	}{{"tent", 9, 2, 5}, {"stove", 6, 3, 3}, {"guitar", 1, 9, 4}}

	var m model.Model
	var value, fun, weight []model.Term
	for _, item := range items {
		take := m.Binary(item.name)
		value = append(value, take.Times(item.value))
		fun = append(fun, take.Times(item.fun))
		weight = append(weight, take.Times(item.weight))
	}
	m.Maximize("value", value...)
	m.Maximize("fun", fun...)
	m.AtMost("weight", 8, weight...)

	fmt.Println(m.Class(), m.Validate())
	// Output: knapsack <nil>
}

// A budget can become the second objective, to show what each amount of it would buy.
func ExampleModel_WithObjectives() {
	var m model.Model
	x := m.Continuous("x", 0, 10)
	m.Minimize("time", x.Times(-2))
	m.AtMost("budget", 12, x.Times(3))

	both, err := m.WithObjectives("time", "budget")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(both.Objectives[1].Sense, both.Objectives[1].Name, "with", len(both.Constraints), "constraints")
	// Output: min budget with 0 constraints
}
