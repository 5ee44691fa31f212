package format

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// readKnapsack reads a vOptLib knapsack: n, 2, 1, two rows of n profits, n weights and the capacity.
func readKnapsack(f *File) error {
	b := newBuilder(f)
	numbers, declared := knapsackFields(f.text)
	if len(numbers) < 3 {
		return b.errorAt(0, "this is no model that can be read; a vOptLib knapsack starts with the number of items, 2 and 1, and an LP with Minimize or Maximize")
	}
	// Many published files lose n into a comment, and so start at the 2.
	body := numbers[2:]
	if numbers[0].text != "2" || numbers[1].text != "1" {
		var err error
		if declared, err = b.count(numbers[0], "the number of items", 1, maxVariables); err != nil {
			return err
		}
		if body = numbers[3:]; numbers[1].text != "2" || numbers[2].text != "1" {
			return b.errorAt(numbers[1].at, "a vOptLib knapsack with %s objectives and %s constraints is not supported; it must have 2 and 1", numbers[1].text, numbers[2].text)
		}
	}
	n := (len(body) - 1) / 3
	if len(body) != 3*n+1 || n == 0 || declared != 0 && declared != n {
		return b.errorAt(numbers[len(numbers)-1].at, "this knapsack has %d numbers after its sizes, where %d items need %d; mend the file, which may be cut short",
			len(body), max(declared, n, 1), 3*max(declared, n, 1)+1)
	}
	var rows [3][]model.Term
	for k, item := range body[:3*n] {
		v, err := b.variable(fmt.Sprint("x", k%n+1), item.at)
		if err != nil {
			return err
		}
		b.model.Variables[v].Integer, b.model.Variables[v].Upper = true, 1
		value, err := b.number(item.text, item.at)
		if err != nil {
			return err
		}
		t, err := b.term(v, value, item.at)
		if err != nil {
			return err
		}
		rows[k/n] = append(rows[k/n], t)
	}
	capacity, err := b.number(body[3*n].text, body[3*n].at)
	if err != nil {
		return err
	}
	b.objective(model.Objective{Name: "z1", Sense: model.Max, Terms: rows[0]}, body[0].at)
	b.objective(model.Objective{Name: "z2", Sense: model.Max, Terms: rows[1]}, body[n].at)
	if err := b.constraint(model.Constraint{Name: "capacity", Terms: rows[2], Lower: -model.Inf, Upper: capacity}, body[3*n].at); err != nil {
		return err
	}
	return b.finish()
}

// knapsackFields returns what is not comment, up to the limit, and the n of a comment such as "# N100".
func knapsackFields(text string) (numbers []field, declared int) {
	at := 0
	for line := range strings.Lines(text) {
		data, comment, _ := strings.Cut(line, "#")
		if digits, ok := strings.CutPrefix(strings.TrimSpace(comment), "N"); ok && numbers == nil {
			if n, err := strconv.Atoi(strings.TrimSpace(digits)); err == nil && 0 < n && n <= maxVariables {
				declared = n
			}
		}
		for f := range fieldsOf(data, at) {
			if numbers = append(numbers, f); len(numbers) > 3*maxVariables+4 {
				return numbers, declared
			}
		}
		at += len(line)
	}
	return numbers, declared
}
