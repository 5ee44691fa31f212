package trace

import "context"

type sinkKey struct{}

// To returns a context under which a run passes its events to the sink, on the goroutine that started it.
// Events change whenever a method is tuned, so they are no part of the engine's API.
func To(ctx context.Context, sink func(Event)) context.Context {
	return context.WithValue(ctx, sinkKey{}, sink)
}

// SinkIn returns that sink, or nil.
func SinkIn(ctx context.Context) func(Event) {
	sink, _ := ctx.Value(sinkKey{}).(func(Event))
	return sink
}
