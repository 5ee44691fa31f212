package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"os"
	"time"
)

const defaultPort = 8421

func serveCommand(flags *flag.FlagSet) action {
	port := flags.Int("port", -1, fmt.Sprintf("the `PORT` on loopback; by default %d, or any free one if that is taken", defaultPort))
	return func(ctx context.Context, c console, args []string) error {
		if len(args) > 1 {
			return usagef("name one folder")
		}
		folder := append(args, "dist")[0]
		if releases, _ := fs.Glob(os.DirFS(folder), "app-*/main.js"); len(releases) == 0 {
			return fmt.Errorf(`%s holds no built site; run "make site" in a checkout, and name the folder dist that it writes`, folder)
		}
		listener, err := listen(ctx, *port)
		if err != nil {
			return fmt.Errorf("cannot serve: %w; choose another --port", err)
		}
		files := http.FileServer(http.Dir(folder))
		server := &http.Server{ReadHeaderTimeout: time.Minute, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Cache-Control", "no-cache")
			files.ServeHTTP(w, r)
		})}
		context.AfterFunc(ctx, func() { _ = server.Close() })
		fmt.Fprintf(c.out, "Paretoscope is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			return err
		}
		return nil
	}
}

func listen(ctx context.Context, port int) (net.Listener, error) {
	on := func(port int) (net.Listener, error) {
		return new(net.ListenConfig).Listen(ctx, "tcp", fmt.Sprintf("127.0.0.1:%d", port))
	}
	if port >= 0 {
		return on(port)
	}
	if listener, err := on(defaultPort); err == nil {
		return listener, nil
	}
	return on(0)
}
