package generate_test

import (
	"fmt"
	"log"

	"github.com/paretoscope/paretoscope/engine/generate"
)

func ExampleModel() {
	m, err := generate.Model("mixed", map[string]string{"size": "20", "seed": "3"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("a", m.Class(), "model with", len(m.Variables), "variables")
	// Output: a mixed model with 20 variables
}
