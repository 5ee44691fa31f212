package engine_test

import (
	"context"
	"fmt"
	"log"

	"github.com/paretoscope/paretoscope/engine"
	"github.com/paretoscope/paretoscope/engine/format"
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
