package model

import "slices"

// Class is the kind of a model, which decides the methods that can solve it.
type Class string

// The classes. A knapsack is a special integer model, and every integer method takes it.
const (
	Linear   Class = "linear"   // no integer variable
	Integer  Class = "integer"  // no continuous variable
	Mixed    Class = "mixed"    // some of each
	Knapsack Class = "knapsack" // binaries, and only capacities as constraints
)

// Class returns the narrowest class that the model belongs to.
func (m *Model) Class() Class {
	integers, binaries := 0, 0
	for _, v := range m.Variables {
		if v.Integer {
			integers++
		}
		if v.Integer && v.Lower == 0 && v.Upper == 1 {
			binaries++
		}
	}
	otherRow := func(c Constraint) bool { return !c.isCapacity() }
	switch {
	case integers == 0:
		return Linear
	case integers < len(m.Variables):
		return Mixed
	case binaries == integers && len(m.Constraints) > 0 && !slices.ContainsFunc(m.Constraints, otherRow):
		return Knapsack
	}
	return Integer
}

// isCapacity reports whether c limits a sum of non-negative weights from above,
// as it stands or with both sides negated.
func (c Constraint) isCapacity() bool {
	negative := slices.ContainsFunc(c.Terms, func(t Term) bool { return t.Coefficient < 0 })
	positive := slices.ContainsFunc(c.Terms, func(t Term) bool { return t.Coefficient > 0 })
	return !negative && c.Lower <= 0 && c.Upper < Inf || !positive && c.Upper >= 0 && c.Lower > -Inf
}
