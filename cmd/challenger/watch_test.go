package main

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/vespo-oracle/oracle/internal/dev/check"
)

func TestALoopbackPageAnswersOnlyToLoopbackNames(t *testing.T) {
	page := forThisMachine(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	for host, served := range map[string]bool{"localhost:7470": true, "127.0.0.1": true, "[::1]:7470": true, "rebound.example:7470": false, "localhost.example": false} {
		reply := httptest.NewRecorder()
		page.ServeHTTP(reply, httptest.NewRequest(http.MethodGet, "http://"+host+"/", nil))
		check.Equal(t, host, reply.Code == http.StatusOK, served)
	}
}
