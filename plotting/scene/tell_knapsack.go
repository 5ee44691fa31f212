package scene

import "github.com/paretoscope/paretoscope/engine/trace"

func (t *telling) knapsack(trace.Event) bool { return false }
