package engine_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/paretoscope/paretoscope/engine"
	"github.com/paretoscope/paretoscope/engine/format"
	"github.com/paretoscope/paretoscope/engine/generate"
	"github.com/paretoscope/paretoscope/engine/model"
)

func ExampleSolve() {
	var m model.Model
	x := m.Integer("x", 0, 3)
	y := m.Integer("y", 0, model.Inf)
	m.Maximize("profit", x.Times(3), y.Times(1))
	m.Minimize("waste", x.Times(2), y.Times(1))
	m.AtMost("total", 2, x.Times(1), y.Times(1))

	result, err := engine.Solve(context.Background(), &m, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Summary())
	for _, piece := range result.Frontier {
		fmt.Println(piece.Points[0].Z, piece.Points[0].X)
	}
	// Output:
	// Complete: 5 points
	// [6 4] map[x:2]
	// [4 3] map[x:1 y:1]
	// [3 2] map[x:1]
	// [1 1] map[y:1]
	// [0 0] map[]
}

// A model can come from a file, and a window asks for a part of the frontier.
func ExampleSolve_window() {
	file, err := format.Read("plan.lp", []byte(`
		Minimize
		 cost: x
		Minimize
		 time: y
		Subject To
		 x + 2 y >= 8
		 2 x + y >= 10`))
	if err != nil {
		log.Fatal(err)
	}
	m, err := file.Model()
	if err != nil {
		log.Fatal(err)
	}
	result, err := engine.Solve(context.Background(), m, engine.Options{Method: "parametric", Set: map[string]string{"window1": "2..6"}})
	if err != nil {
		log.Fatal(err)
	}
	for _, point := range result.Frontier[0].Points {
		fmt.Println(point.Z)
	}
	// Output:
	// [2 6]
	// [4 2]
	// [6 1]
}

// A mixed model's frontier comes in pieces. An end is open where another piece dominates it.
func ExampleSolve_mixed() {
	var m model.Model
	hours := m.Continuous("hours", 0, 10)
	machine := m.Binary("machine")
	m.Minimize("cost", hours.Times(1), machine.Times(6))
	m.Maximize("output", hours.Times(1), machine.Times(9))

	result, err := engine.Solve(context.Background(), &m, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, piece := range result.Frontier {
		first, last := piece.Points[0], piece.Points[len(piece.Points)-1]
		fmt.Println(first.Z, "to", last.Z, "open:", last.Open)
	}
	// Output:
	// [0 0] to [6 6] open: true
	// [6 9] to [16 19] open: false
}

// A run ends with its context, and keeps what it has found. For a time limit, use [context.WithTimeout].
func ExampleSolve_stop() {
	m, err := generate.Model("mixed", map[string]string{"size": "240"})
	if err != nil {
		log.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.Background())
	result, err := engine.Solve(ctx, m, engine.Options{Progress: func(p engine.Progress) {
		if p.Found > 0 {
			stop()
		}
	}})
	stop()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, len(result.Frontier) > 0)
	// Output: stopped true
}

// A model with no solution gives a result, not an error.
func ExampleSolve_infeasible() {
	var m model.Model
	x, y := m.Continuous("x", 0, model.Inf), m.Continuous("y", 0, model.Inf)
	m.Minimize("cost", x.Times(1))
	m.Minimize("time", y.Times(1))
	m.AtLeast("demand", 5, x.Times(1), y.Times(1))
	m.AtMost("capacity", 4, x.Times(1), y.Times(1))

	result, err := engine.Solve(context.Background(), &m, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Culprits.Constraints)
	// Output: infeasible [demand capacity]
}

func ExampleResult_WriteCSV() {
	var m model.Model
	dam, mill := m.Binary("dam"), m.Binary("mill")
	m.Maximize("value", dam.Times(5), mill.Times(3))
	m.Minimize("risk", dam.Times(4), mill.Times(1))
	m.AtMost("budget", 10, dam.Times(9), mill.Times(7))

	result, err := engine.Solve(context.Background(), &m, engine.Options{})
	if err == nil {
		err = result.WriteCSV(os.Stdout)
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// piece,value,risk,open,support,dam,mill
	// 1,5,4,false,extreme,1,0
	// 2,3,1,false,extreme,0,1
	// 3,0,0,false,extreme,0,0
}

func ExampleMethods() {
	fmt.Println("the default is", engine.Methods()[0].Name)
	for _, method := range engine.Methods() {
		if method.Name == "parametric" {
			fmt.Println(method.Name, "is meant for", method.Classes)
		}
	}
	// Output:
	// the default is auto
	// parametric is meant for [linear]
}

func ExampleOptions_Validate() {
	err := engine.Options{Set: map[string]string{"window1": "ten to twenty"}}.Validate()
	fmt.Println(errors.As(err, new(engine.OptionError)))
	// Output: true
}
