package s3

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"os/exec"

	"github.com/aws/aws-sdk-go-v2/aws"
	awsconfig "github.com/aws/aws-sdk-go-v2/config"
	"github.com/aws/aws-sdk-go-v2/credentials/ec2rolecreds"
	"github.com/aws/aws-sdk-go-v2/credentials/endpointcreds"
	"github.com/aws/aws-sdk-go-v2/credentials/processcreds"
	"github.com/aws/aws-sdk-go-v2/credentials/stscreds"
	"github.com/aws/aws-sdk-go-v2/feature/ec2/imds"
	"github.com/aws/aws-sdk-go-v2/service/sts"
	"github.com/aws/smithy-go/logging"
	"github.com/aws/smithy-go/middleware"
	smithyhttp "github.com/aws/smithy-go/transport/http"
	"github.com/minio/minio-go/v7/pkg/credentials"
)

// maxCredentialsReply bounds what a service of credentials may send.
const maxCredentialsReply = 1 << 20

var (
	errNoCredentials = errors.New("no credentials were found, and the instance's or container's role is not turned on")
	errRoleNotWanted = errors.New("the profile needs the instance's or container's role, which is not turned on")
)

// credentials returns what signs the requests, or errNoCredentials.
func (c Config) credentials(ctx context.Context) (*credentials.Credentials, error) {
	switch {
	case (c.AccessKey == "") != (c.SecretKey == ""):
		return nil, errors.New("S3 needs both an access key and a secret key, or neither")
	case c.AccessKey != "" && (c.Profile != "" || c.InstanceRole):
		return nil, errors.New("an S3 access key leaves no use for a profile or an instance's role; set only one of them")
	case c.AccessKey != "":
		return credentials.NewStaticV4(c.AccessKey, c.SecretKey, c.SessionToken), nil
	}
	fromEnvironment := credentials.NewEnvAWS()
	if keys, err := fromEnvironment.GetWithContext(nil); err == nil && !keys.SignerType.IsAnonymous() && c.Profile == "" {
		return fromEnvironment, nil
	}
	source := &renewer{fetch: c.fetchCredentials}
	if _, err := source.current(ctx); err != nil {
		return nil, err
	}
	return credentials.New(source), nil
}

// fetchCredentials goes through the sources in the AWS SDK's order, and reads their
// files afresh. The S3 library's own search cannot assume a profile's role, and
// neither quotes a credential process's arguments nor bounds its time.
func (c Config) fetchCredentials(ctx context.Context) (aws.Credentials, error) {
	loaded, err := awsconfig.LoadDefaultConfig(ctx, c.loadOptions)
	if err == nil && loaded.BaseEndpoint != nil {
		loaded, err = awsconfig.LoadDefaultConfig(ctx, c.loadOptions, defaultSTS(loaded.BaseEndpoint))
	}
	if err != nil {
		return aws.Credentials{}, fmt.Errorf("cannot read the AWS settings for S3: %w", err)
	}
	found, err := loaded.Credentials.Retrieve(ctx)
	if err == nil {
		return found, nil
	}
	lastResort := aws.IsCredentialsProvider(loaded.Credentials, (*ec2rolecreds.Provider)(nil)) || aws.IsCredentialsProvider(loaded.Credentials, (*endpointcreds.Provider)(nil))
	if lastResort && !c.InstanceRole {
		return found, errNoCredentials
	}
	return found, fmt.Errorf("cannot get S3 credentials: %w", withoutSecrets(err))
}

func (c Config) loadOptions(o *awsconfig.LoadOptions) error {
	o.SharedConfigProfile, o.DefaultRegion, o.Logger, o.HTTPClient = c.Profile, cmp.Or(c.Region, "us-east-1"), logging.Nop{}, c.web
	o.DefaultsModeOptions.Mode = aws.DefaultsModeLegacy // the mode "auto" would ask the metadata service
	o.CredentialsCacheOptions = func(cache *aws.CredentialsCacheOptions) { cache.ExpiryWindow = 0 }
	o.APIOptions = append(o.APIOptions, boundReplies)
	o.EndpointCredentialOptions = func(role *endpointcreds.Options) { role.HTTPClient = c.web }
	if !c.InstanceRole {
		o.EC2RoleCredentialOptions = func(role *ec2rolecreds.Options) { role.Client = noRole{} }
		o.EndpointCredentialOptions = func(role *endpointcreds.Options) { role.HTTPClient, role.Retryer = noRole{}, aws.NopRetryer{} }
	}
	return nil
}

// defaultSTS gives an endpoint to the STS clients that have none of their own. The SDK
// makes them before it reads AWS_ENDPOINT_URL or a profile's endpoint_url, and so
// would send Amazon a token that is meant for another server.
func defaultSTS(endpoint *string) func(*awsconfig.LoadOptions) error {
	redirected := func(client *sts.Client) *sts.Client {
		return sts.New(client.Options(), func(o *sts.Options) { o.BaseEndpoint = cmp.Or(o.BaseEndpoint, endpoint) })
	}
	return func(o *awsconfig.LoadOptions) error {
		o.AssumeRoleCredentialOptions = func(role *stscreds.AssumeRoleOptions) {
			if client, ok := role.Client.(*sts.Client); ok {
				role.Client = redirected(client)
			}
		}
		o.WebIdentityRoleCredentialOptions = func(role *stscreds.WebIdentityRoleOptions) {
			if client, ok := role.Client.(*sts.Client); ok {
				role.Client = redirected(client)
			}
		}
		return nil
	}
}

// withoutSecrets replaces the errors in which the SDK may quote what a credential process printed.
func withoutSecrets(err error) error {
	if _, ok := errors.AsType[*processcreds.ProviderError](err); !ok {
		return err
	}
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return fmt.Errorf("the profile's credential_process failed: %w", exit)
	}
	return errors.New(`the profile's credential_process must print JSON with "Version": 1, AccessKeyId, SecretAccessKey, and any Expiration as in RFC 3339`)
}

// noRole stands in for the clients of the metadata services, and sends nothing.
type noRole struct{}

func (noRole) Do(*http.Request) (*http.Response, error) { return nil, errRoleNotWanted }

func (noRole) GetMetadata(context.Context, *imds.GetMetadataInput, ...func(*imds.Options)) (*imds.GetMetadataOutput, error) {
	return nil, errRoleNotWanted
}

func boundReplies(stack *middleware.Stack) error {
	bound := func(ctx context.Context, in middleware.DeserializeInput, next middleware.DeserializeHandler) (middleware.DeserializeOutput, middleware.Metadata, error) {
		out, metadata, err := next.HandleDeserialize(ctx, in)
		if reply, ok := out.RawResponse.(*smithyhttp.Response); ok && err == nil {
			reply.Body = http.MaxBytesReader(nil, reply.Body, maxCredentialsReply)
		}
		return out, metadata, err
	}
	return stack.Deserialize.Add(middleware.DeserializeMiddlewareFunc("BoundReply", bound), middleware.After)
}
