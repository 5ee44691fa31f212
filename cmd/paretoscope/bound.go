package main

import (
	"context"
	"flag"
)

func boundCommand(*flag.FlagSet) action {
	return func(context.Context, console, []string) error { return usagef("bound sets are not available") }
}
