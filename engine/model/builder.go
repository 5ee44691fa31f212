package model

// Times is the term coefficient × v.
func (v Var) Times(coefficient float64) Term { return Term{v, coefficient} }

// Continuous adds a variable that takes any value between its bounds.
func (m *Model) Continuous(name string, lower, upper float64) Var {
	return m.add(Variable{Name: name, Lower: lower, Upper: upper})
}

// Integer adds a variable that takes the whole values between its bounds.
func (m *Model) Integer(name string, lower, upper float64) Var {
	return m.add(Variable{Name: name, Lower: lower, Upper: upper, Integer: true})
}

// Binary adds a variable that is 0 or 1.
func (m *Model) Binary(name string) Var { return m.Integer(name, 0, 1) }

func (m *Model) add(v Variable) Var {
	m.Variables = append(m.Variables, v)
	return Var(len(m.Variables) - 1)
}

// Minimize adds an objective to be made small. To give it a constant, set the field in [Model.Objectives].
func (m *Model) Minimize(name string, terms ...Term) {
	m.Objectives = append(m.Objectives, Objective{Name: name, Sense: Min, Terms: terms})
}

// Maximize adds an objective to be made large.
func (m *Model) Maximize(name string, terms ...Term) {
	m.Objectives = append(m.Objectives, Objective{Name: name, Sense: Max, Terms: terms})
}

// Between adds the constraint lower ≤ terms ≤ upper.
func (m *Model) Between(name string, lower, upper float64, terms ...Term) {
	m.Constraints = append(m.Constraints, Constraint{Name: name, Terms: terms, Lower: lower, Upper: upper})
}

// AtMost adds the constraint terms ≤ upper.
func (m *Model) AtMost(name string, upper float64, terms ...Term) {
	m.Between(name, -Inf, upper, terms...)
}

// AtLeast adds the constraint terms ≥ lower.
func (m *Model) AtLeast(name string, lower float64, terms ...Term) {
	m.Between(name, lower, Inf, terms...)
}

// Equal adds the constraint terms = value.
func (m *Model) Equal(name string, value float64, terms ...Term) {
	m.Between(name, value, value, terms...)
}
