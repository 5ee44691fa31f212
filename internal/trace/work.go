package trace

// Worked says how much the run has done by the step that follows. Operations is the solver's estimate
// of its own arithmetic, which every method keeps and which, unlike the time, repeats exactly.
type Worked struct {
	detail
	Operations, LPSolves, MILPSolves, Nodes, Pivots int
}
