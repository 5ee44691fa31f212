//go:build js && wasm

package main

import (
	"context"
	"errors"
	"sync"
	"syscall/js"

	"github.com/paretoscope/paretoscope/internal/crew"
	"github.com/paretoscope/paretoscope/wasm/internal/bridge"
)

// getReady is the part that a helper is given first. Its report is empty.
const getReady = -1

var errHelperLost = errors.New("the helper is lost")

// await calls a function of the listener, with a callback after the given arguments, and waits for the callback's value.
// Meanwhile the worker's event loop turns, if no other goroutine has work.
func (j *job) await(ctx context.Context, name string, args ...any) (js.Value, error) {
	answer := make(chan js.Value, 1)
	var callback js.Func
	callback = js.FuncOf(func(_ js.Value, args []js.Value) any {
		answer <- args[0]
		callback.Release()
		return nil
	})
	j.listener.Call(name, append(args, callback)...)
	select {
	case value := <-answer:
		return value, nil
	case <-ctx.Done():
		return js.Undefined(), ctx.Err()
	}
}

// lead is the role of a run that may have so many helpers. The page starts each in a worker of its own.
func (j *job) lead(run context.Context, helpers int) crew.Role {
	ready := make(chan int, helpers)
	muster := sync.OnceFunc(func() {
		for number := range helpers {
			go func() {
				if _, err := j.order(run, number, getReady); err == nil {
					ready <- number
				}
			}()
		}
	})
	return crew.Role{Helpers: helpers, Muster: muster, Hire: func(ctx context.Context) (crew.Helper, error) {
		muster()
		select {
		case number := <-ready:
			context.AfterFunc(ctx, func() { j.listener.Call("dismiss", number) })
			return func(ctx context.Context, part int) ([]byte, error) { return j.order(ctx, number, part) }, nil
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}}
}

// order sends a part to a helper, and waits for its report.
func (j *job) order(ctx context.Context, helper, part int) ([]byte, error) {
	value, err := j.await(ctx, "order", helper, part)
	if err != nil || value.IsUndefined() {
		return nil, errHelperLost
	}
	report := make([]byte, value.Length())
	js.CopyBytesToGo(report, value)
	return report, nil
}

// assist is the role of such a helper. It serves until the page ends its worker.
func (j *job) assist() crew.Role {
	return crew.Role{Serve: func(solve func(part int) []byte) {
		for report := []byte{}; ; {
			part, _ := j.await(context.Background(), "serve", bridge.Bytes(report))
			report = solve(part.Int())
		}
	}}
}
