package scene

import "github.com/paretoscope/paretoscope/engine/trace"

func (t *telling) benders(trace.Event) bool { return false }
