package format

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// A Recipe says how to make a model of a table.
type Recipe struct {
	Goals  []Goal  `json:"goals"`
	Limits []Limit `json:"limits"`
	// Decimal is "point" or "comma". If it is empty, the table's numbers must show which.
	Decimal string `json:"decimal"`
}

// A Goal makes an objective of a column's total over the chosen items.
type Goal struct {
	Column string      `json:"column"`
	Sense  model.Sense `json:"sense"`
}

// A Limit constrains a column's total. Its relation is "<=", ">=" or "=".
type Limit struct {
	Column   string  `json:"column"`
	Relation string  `json:"relation"`
	Value    float64 `json:"value"`
}

// LP returns the text of a model with one binary for each item. Any error is an [*Error].
func (t *Table) LP(recipe Recipe) (string, error) {
	if len(recipe.Goals) != 2 || len(t.rows) == 0 {
		return "", t.file.errorAt(t.header[0].at, "a table needs items and two objectives; choose each with --maximize or --minimize from %s", strings.Join(t.Columns, ", "))
	}
	mark := map[string]rune{"point": '.', "comma": ','}[recipe.Decimal]
	if mark == 0 {
		mark = t.decimalMark()
	}
	var m model.Model
	for _, name := range t.itemNames() {
		m.Binary(name)
	}
	rowName := namer()
	for _, goal := range recipe.Goals {
		terms, err := t.terms(goal.Column, mark)
		if err != nil {
			return "", err
		}
		m.Objectives = append(m.Objectives, model.Objective{Name: rowName(goal.Column), Sense: goal.Sense, Terms: terms})
	}
	for _, limit := range recipe.Limits {
		terms, err := t.terms(limit.Column, mark)
		if err != nil {
			return "", err
		}
		add, known := map[string]func(string, float64, ...model.Term){"<=": m.AtMost, ">=": m.AtLeast, "=": m.Equal}[limit.Relation]
		if !known || !(math.Abs(limit.Value) < infinity) {
			return "", t.file.errorAt(t.header[0].at, "the limit on %q is not understood; use <=, >= or = and a number", limit.Column)
		}
		add(rowName(limit.Column+" limit"), limit.Value, terms...)
	}
	if err := m.Validate(); err != nil {
		return "", t.file.errorAt(t.header[0].at, "%v", err)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "\\ A choice among %d items\n", len(t.rows))
	err := WriteLP(&text, &m)
	return text.String(), err
}

func (t *Table) terms(column string, mark rune) ([]model.Term, error) {
	same := func(name string) bool {
		return strings.EqualFold(name, column) || strings.EqualFold(identifier(name), identifier(column))
	}
	at := slices.Index(t.Columns, column)
	if at < 0 {
		at = slices.IndexFunc(t.Columns, same)
	}
	if at < 0 {
		return nil, t.file.errorAt(t.header[0].at, "the table has no column of numbers named %q; choose from %s", column, strings.Join(t.Columns, ", "))
	}
	if slices.Contains(t.Columns[at+1:], t.Columns[at]) {
		return nil, t.file.errorAt(t.header[t.numeric[at]].at, "two columns are named %q; rename one", column)
	}
	terms := make([]model.Term, len(t.rows))
	for j, row := range t.rows {
		value, err := t.value(row, t.numeric[at], mark)
		if err != nil {
			return nil, err
		}
		terms[j] = model.Var(j).Times(value)
	}
	return terms, nil
}

// itemNames takes the names from the first column of words, or else numbers the items.
func (t *Table) itemNames() []string {
	column := 0
	for column < len(t.header) && (slices.Contains(t.numeric, column) || column < len(t.rows[0]) && t.rows[0][column].text == "") {
		column++
	}
	names, unique := make([]string, len(t.rows)), namer()
	for j, row := range t.rows {
		if names[j] = fmt.Sprint("item", j+1); column < len(row) && row[column].text != "" {
			names[j] = row[column].text
		}
		names[j] = unique(names[j])
	}
	return names
}

// namer returns a function that turns any text into a new name that LP can hold.
func namer() func(text string) string {
	used := map[string]int{}
	return func(text string) string {
		base := identifier(text)
		name := base
		for used[name] > 0 || !isLPName(name) {
			used[base]++
			name = fmt.Sprintf("%s_%d", base, used[base])
		}
		used[name]++
		return name
	}
}
