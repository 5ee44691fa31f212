package format_test

import (
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/paretoscope/paretoscope/engine/format"
	"github.com/paretoscope/paretoscope/engine/model"
)

// Any format can be read, and written as another.
func Example() {
	file, err := format.Read("plan.lp", []byte("min cost: x\nmin time: y\nsubject to\n need: x + 2 y >= 8"))
	if err != nil {
		log.Fatal(err)
	}
	m, err := file.Model()
	if err == nil {
		err = format.WriteLP(os.Stdout, m)
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// Minimize
	//  cost: x
	// Minimize
	//  time: y
	// Subject To
	//  need: x + 2 y >= 8
	// End
}

func ExampleError() {
	_, err := format.Read("plan.lp", []byte("min cost: x\nmin time: y\nsubject to\n need: x + 2 y 8"))
	if fault, ok := errors.AsType[*format.Error](err); ok {
		fmt.Printf("line %d: %s\n", fault.Line, fault.Message)
	}
	// Output: line 4: constraint "need" has no <=, >= or =; add one before 8
}

func ExampleTable_LP() {
	table, err := format.ReadTable("projects.csv", []byte("name,value,risk,cost\ndam,5,4,9\nmill,3,1,7\n"))
	if err != nil {
		log.Fatal(err)
	}
	text, err := table.LP(format.Recipe{
		Goals:  []format.Goal{{Column: "value", Sense: model.Max}, {Column: "risk", Sense: model.Min}},
		Limits: []format.Limit{{Column: "cost", Relation: "<=", Value: 10}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	// Output:
	// \ A choice among 2 items
	// Maximize
	//  value: 5 dam + 3 mill
	// Minimize
	//  risk: 4 dam + mill
	// Subject To
	//  cost_limit: 9 dam + 7 mill <= 10
	// Binaries
	//  dam mill
	// End
}
