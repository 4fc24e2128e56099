package daemon

import (
	"context"
	"crypto/tls"
	"fmt"
	"net/http"

	"github.com/vespo-oracle/oracle/prover/internal/monitor"
	"github.com/vespo-oracle/oracle/prover/internal/server"
)

// serve starts the listeners. Shutdown returns when every request has ended.
func (d *Daemon) serve(ctx context.Context) (shutdown func(), err error) {
	secure, err := d.tlsConfig()
	if err != nil {
		return nil, err
	}
	group := &server.Group{Idle: d.config.Limits.IdleUpload.Std(), Problems: d.problems, Log: d.log}
	public := http.NewServeMux()
	stopWork := d.api.Routes(ctx, public)
	defer func() {
		if err != nil {
			group.Shutdown()
			stopWork()
		}
	}()
	operator := public
	if d.config.OperatorListen != "" {
		operator = http.NewServeMux()
	}
	d.monitor.Routes(operator, d.metrics, d.api.Replier.Refuse)

	listener, url, err := server.Listen("listen", d.config.Listen, d.config.Limits.Connections, secure)
	if err != nil {
		return nil, err
	}
	d.url = url
	d.monitor.Serving = func() monitor.Serving {
		at := monitor.Serving{URL: d.url, Workers: d.Workers()}
		if d.bitswap != nil {
			at.Multiaddrs = d.bitswap.Addrs()
		}
		return at
	}
	group.Start(ctx, listener, public)
	if operator != public {
		listener, url, err := server.Listen("operator_listen", d.config.OperatorListen, d.config.Limits.Connections, secure)
		if err != nil {
			return nil, err
		}
		group.Start(ctx, listener, operator)
		d.log.Info("serving the operator's pages", "url", url)
	}
	removeControl, err := d.serveControl(ctx, group)
	if err != nil {
		return nil, err
	}
	return func() { removeControl(); group.Shutdown(); stopWork() }, nil
}

func (d *Daemon) tlsConfig() (*tls.Config, error) {
	if d.config.TLSCertificate == "" {
		return nil, nil
	}
	load := func(*tls.ClientHelloInfo) (*tls.Certificate, error) {
		pair, err := tls.LoadX509KeyPair(d.config.TLSCertificate.In(d.home), d.config.TLSKey.In(d.home))
		return &pair, err
	}
	if _, err := load(nil); err != nil {
		return nil, fmt.Errorf("cannot load the TLS certificate: %w; check tls_certificate and tls_key", err)
	}
	// Reading the files for each connection picks up a renewed certificate.
	return &tls.Config{MinVersion: tls.VersionTLS12, GetCertificate: load}, nil
}
