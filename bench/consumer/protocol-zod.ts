// The same messages as protocol.ts, written in zod.
import * as z from 'zod';

// Scalars.
export const Id = z.string().min(1).max(64);
export const Digest = z.string().regex(/^[0-9a-f]{64}$/);
export const Timestamp = z.int().min(0);
export const Seconds = z.number().positive();
export const Bytes = z.int().min(0);
export const Path = z.string().min(1).max(4096);
export const Cursor = z.string().describe('Where the next page starts');
export const CallId = z.union([z.string(), z.int()]);
export const Labels = z.record(z.string(), z.string());
export const Severity = z.enum(['trace', 'debug', 'info', 'warning', 'error', 'fatal']);
export const Phase = z.enum(['queued', 'starting', 'running', 'passed', 'failed', 'cancelled']);

// The envelope of every message.
export const Trace = z.object({
  traceId: Id,
  spanId: Id.optional(),
  sampled: z.boolean().default(false),
});
export const Context = z
  .object({ trace: Trace.optional(), deadline: Timestamp.optional() })
  .loose();
export const Params = z.object({ context: Context.optional() });
export const Call = z.object({ method: z.string(), params: Params.loose().optional() });
export const Signal = z.object({ method: z.string(), params: Params.loose().optional() });
export const Reply = z.object({ context: Context.optional() }).loose();
export const Envelope = z.object({ version: z.literal(2), sentAt: Timestamp });
export const CallFrame = Envelope.extend({ id: CallId }).extend(Call.shape).strict();
export const SignalFrame = Envelope.extend(Signal.shape).strict();
export const ReplyFrame = Envelope.extend({ id: CallId, reply: Reply }).strict();
export const Fault = z.object({
  code: z.int(),
  reason: z.string().min(1),
  retryAfter: Seconds.optional(),
  detail: z.unknown().optional(),
});
export const FaultFrame = Envelope.extend({ id: CallId.nullable(), fault: Fault }).strict();
export const Frame = z.union([CallFrame, SignalFrame, ReplyFrame, FaultFrame]);
export const EmptyReply = Reply.strict();
export const PageParams = Params.extend({
  cursor: Cursor.optional(),
  limit: z.int().min(1).max(500).default(50),
});
export const PageReply = Reply.extend({ next: Cursor.optional(), total: z.int().optional() });

// People and projects.
export const Named = z.object({
  name: z.string().trim().min(1).max(100),
  title: z.string().optional(),
  summary: z.string().max(500).optional(),
});
export const Stamped = z.object({ createdAt: Timestamp, updatedAt: Timestamp.optional() });
export const Entity = z.object({ id: Id, labels: Labels.optional() }).extend(Stamped.shape);
export const Avatar = z.object({
  url: z.string().startsWith('https://'),
  sizes: z.array(z.int().positive()).optional(),
});
export const Person = Entity.extend(Named.shape).extend({
  kind: z.literal('person'),
  email: z.string().toLowerCase().includes('@'),
  avatar: Avatar.optional(),
});
export const Robot = Entity.extend(Named.shape).extend({ kind: z.literal('robot'), ownerId: Id });
export const Actor = z.discriminatedUnion('kind', [Person, Robot]);
export const PersonRef = Person.pick({ id: true, name: true });
export const Role = z.enum(['viewer', 'builder', 'maintainer', 'owner']);
export const Membership = Stamped.extend({ member: PersonRef, role: Role });
export const Repository = z.object({
  remote: z.string(),
  branch: z.string().default('main'),
  shallow: z.boolean().optional(),
});
export const Quota = z.object({
  minutes: z.int().min(0),
  storage: Bytes,
  parallel: z.int().min(1).max(256),
});
export const Project = Entity.extend(Named.shape).extend({
  repository: Repository,
  quota: Quota.partial(),
  members: z.array(Membership),
  archived: z.boolean(),
});
export const ProjectDraft = Project.omit({
  id: true,
  createdAt: true,
  updatedAt: true,
  members: true,
});
export const ProjectPatch = ProjectDraft.partial();

// Files.
export const FileBase = z.object({ path: Path, mode: z.int().min(0).max(511).optional() });
export const InlineFile = FileBase.extend({ kind: z.literal('inline'), text: z.string() });
export const StoredFile = FileBase.extend({
  kind: z.literal('stored'),
  digest: Digest,
  size: Bytes,
});
export const LinkedFile = FileBase.extend({ kind: z.literal('link'), target: Path });
export const FileEntry = z.discriminatedUnion('kind', [InlineFile, StoredFile, LinkedFile]);
export const Retention = z.object({
  days: z.int().min(1).max(365),
  pinned: z.boolean().optional(),
});
export const Artifact = Entity.extend(StoredFile.omit({ kind: true }).shape).extend({
  mediaType: z.string(),
  retention: Retention.optional(),
});
export const CacheEntry = Stamped.extend({
  key: z.string().max(512),
  digest: Digest,
  hits: z.int(),
});

// Workers.
export const Platform = z.object({
  os: z.enum(['linux', 'macos', 'windows']),
  arch: z.enum(['x64', 'arm64']),
});
export const Resources = z.object({
  cores: z.number().positive(),
  memory: Bytes,
  disk: Bytes.optional(),
  gpus: z.int().min(0).default(0),
});
export const Features = z.object({
  containers: z.object({ rootless: z.boolean().optional() }).optional(),
  cache: z.object({ read: z.boolean(), write: z.boolean() }).optional(),
  extra: z.record(z.string(), z.unknown()).optional(),
});
export const Software = Named.extend({ release: z.string(), homepage: z.string().optional() });
export const Worker = Entity.extend(Platform.shape).extend({
  software: Software,
  capacity: Resources,
  features: Features,
  draining: z.boolean(),
});
export const Load = z.object({ used: Resources.partial(), jobs: z.array(Id).max(256) });
export const WorkerStatus = z.intersection(Worker.pick({ id: true, draining: true }), Load);

// Pipelines.
export const Retry = z.object({
  attempts: z.int().min(1).max(10),
  backoff: Seconds.optional(),
  on: z.array(z.enum(['timeout', 'crash', 'failure'])).min(1),
});
export const SecretRef = z.object({ secret: Id, field: z.string().optional() });
export const Environment = z.record(z.string(), z.union([z.string(), SecretRef]));
export const StepBase = Named.extend({
  when: z.string().optional(),
  timeout: Seconds.optional(),
  env: Environment.optional(),
});
export const ShellStep = StepBase.extend({
  run: z.literal('shell'),
  script: z.string().min(1),
  cwd: Path.optional(),
});
export const ImageStep = StepBase.extend({
  run: z.literal('image'),
  image: z.string(),
  args: z.array(z.string()),
  files: z.array(FileEntry).optional(),
});
export const CacheStep = StepBase.extend({
  run: z.literal('cache'),
  key: z.string(),
  paths: z.array(Path).min(1),
});
export const UploadStep = StepBase.extend({
  run: z.literal('upload'),
  glob: z.string(),
  retention: Retention.optional(),
});
export const ApprovalStep = StepBase.omit({ env: true }).extend({
  run: z.literal('approval'),
  role: Role,
});
export const Step = z.discriminatedUnion('run', [
  ShellStep,
  ImageStep,
  CacheStep,
  UploadStep,
  ApprovalStep,
]);
export const JobPlan = Named.extend({
  needs: z.array(Id),
  platform: Platform.partial(),
  resources: Resources.optional(),
  retry: Retry.optional(),
  steps: z.array(Step).min(1),
});
export const PushTrigger = z.object({
  on: z.literal('push'),
  branches: z.array(z.string()),
  paths: z.array(Path).optional(),
});
export const TimerTrigger = z.object({
  on: z.literal('timer'),
  every: Seconds,
  zone: z.string().default('UTC'),
});
export const ManualTrigger = z.object({
  on: z.literal('manual'),
  by: PersonRef.optional(),
  inputs: Labels.optional(),
});
export const Trigger = z.discriminatedUnion('on', [PushTrigger, TimerTrigger, ManualTrigger]);
export const Pipeline = Entity.extend(Named.shape).extend({
  projectId: Id,
  triggers: z.array(Trigger),
  jobs: z.record(z.string(), JobPlan),
});

// Runs.
export const Timing = z.object({ startedAt: Timestamp.nullable(), endedAt: Timestamp.nullable() });
export const Commit = z.object({
  hash: z.string().min(7).max(64),
  subject: z.string(),
  author: PersonRef,
});
export const Place = z.object({
  path: Path,
  line: z.int().positive(),
  columns: z.tuple([z.number(), z.number()]).optional(),
});
export const Finding = z.object({ severity: Severity, text: z.string(), at: Place.optional() });
export const TestBase = z.object({ suite: z.string(), name: z.string(), took: z.number().min(0) });
export const TestPassed = TestBase.extend({
  outcome: z.literal('passed'),
  flaky: z.boolean().optional(),
});
export const TestFailed = TestBase.extend({
  outcome: z.literal('failed'),
  findings: z.array(Finding),
});
export const TestSkipped = TestBase.omit({ took: true }).extend({
  outcome: z.literal('skipped'),
  why: z.string().nullish(),
});
export const TestResult = z.discriminatedUnion('outcome', [TestPassed, TestFailed, TestSkipped]);
export const StepResult = Timing.extend({
  index: z.int(),
  phase: Phase,
  exitCode: z.int().nullable(),
});
export const Job = Entity.extend(Timing.shape).extend({
  runId: Id,
  phase: Phase,
  workerId: Id.nullable(),
  steps: z.array(StepResult),
});
export const Run = Entity.extend(Timing.shape).extend({
  pipelineId: Id,
  phase: Phase,
  commit: Commit,
  cause: Trigger,
  jobs: z.array(Job),
});
export const RunSummary = Run.omit({ jobs: true, cause: true });
export const Lease = z.intersection(
  z.object({ token: z.string(), expiresAt: Timestamp }),
  Job.pick({ id: true, runId: true }),
);
export const LogLine = z.object({
  at: Timestamp,
  stream: z.enum(['out', 'err']),
  text: z.string(),
});

// Calls, and their replies.
export const HelloCall = Call.extend({
  method: z.literal('hello'),
  params: Params.extend({
    software: Software,
    features: Features,
    versions: z.array(z.int()).min(1),
  }),
});
export const HelloReply = Reply.extend({ software: Software, features: Features, you: Actor });
export const PingCall = Call.extend({ method: z.literal('ping') });
export const ListProjectsCall = Call.extend({
  method: z.literal('projects.list'),
  params: PageParams.extend({ archived: z.boolean().optional() }).optional(),
});
export const ListProjectsReply = PageReply.extend({ projects: z.array(Project) });
export const CreateProjectCall = Call.extend({
  method: z.literal('projects.create'),
  params: Params.extend(ProjectDraft.shape),
});
export const ChangeProjectCall = Call.extend({
  method: z.literal('projects.change'),
  params: Params.extend({ id: Id, patch: ProjectPatch }),
});
export const ProjectReply = Reply.extend({ project: Project });
export const InviteCall = Call.extend({
  method: z.literal('members.invite'),
  params: Params.extend(Person.pick({ email: true }).shape).extend({ projectId: Id, role: Role }),
});
export const InviteReply = Reply.extend(Membership.shape);
export const ProjectPageParams = PageParams.extend({ projectId: Id });
export const ListPipelinesCall = Call.extend({
  method: z.literal('pipelines.list'),
  params: ProjectPageParams,
});
export const ListPipelinesReply = PageReply.extend({ pipelines: z.array(Pipeline) });
export const SavePipelineCall = Call.extend({
  method: z.literal('pipelines.save'),
  params: Params.extend({
    pipeline: Pipeline.omit({ createdAt: true, updatedAt: true }),
    dryRun: z.boolean().default(false),
  }),
});
export const SavePipelineReply = Reply.extend({ id: Id, findings: z.array(Finding) });
export const StartRunCall = Call.extend({
  method: z.literal('runs.start'),
  params: Params.extend({
    pipelineId: Id,
    commit: Commit.pick({ hash: true }),
    cause: ManualTrigger.optional(),
  }),
});
export const RunParams = Params.extend({ runId: Id });
export const GetRunCall = Call.extend({ method: z.literal('runs.get'), params: RunParams });
export const RunReply = Reply.extend({ run: Run });
export const CancelRunCall = Call.extend({
  method: z.literal('runs.cancel'),
  params: RunParams.extend({ why: z.string().max(200).optional() }),
});
export const ListRunsCall = Call.extend({
  method: z.literal('runs.list'),
  params: ProjectPageParams.extend({
    phases: z.array(Phase).optional(),
    since: Timestamp.optional(),
  }),
});
export const ListRunsReply = PageReply.extend({ runs: z.array(RunSummary) });
export const JobParams = RunParams.extend({ jobId: Id });
export const ApproveCall = Call.extend({
  method: z.literal('jobs.approve'),
  params: JobParams.extend({ verdict: z.enum(['allow', 'deny']) }),
});
export const ReadLogCall = Call.extend({
  method: z.literal('logs.read'),
  params: JobParams.extend(PageParams.shape),
});
export const ReadLogReply = PageReply.extend({ lines: z.array(LogLine) });
export const ListTestsCall = Call.extend({
  method: z.literal('tests.list'),
  params: JobParams.extend(PageParams.shape).extend({ failedOnly: z.boolean().optional() }),
});
export const ListTestsReply = PageReply.extend({ results: z.array(TestResult) });
export const ListArtifactsCall = Call.extend({
  method: z.literal('artifacts.list'),
  params: RunParams.extend(PageParams.shape),
});
export const ListArtifactsReply = PageReply.extend({ artifacts: z.array(Artifact) });
export const JoinCall = Call.extend({
  method: z.literal('workers.join'),
  params: Params.extend(
    Worker.omit({ id: true, createdAt: true, updatedAt: true, draining: true }).shape,
  ),
});
export const JoinReply = Reply.extend({ worker: Worker, heartbeat: Seconds });
export const TakeJobCall = Call.extend({
  method: z.literal('workers.take'),
  params: Params.extend({ workerId: Id, free: Resources }),
});
export const TakeJobReply = Reply.extend({
  work: z.object({ lease: Lease, plan: JobPlan, files: z.array(FileEntry) }).nullable(),
});
export const LeaseParams = Params.extend({ lease: Lease });
export const FinishJobCall = Call.extend({
  method: z.literal('workers.finish'),
  params: LeaseParams.extend(Job.pick({ phase: true, steps: true }).shape).extend({
    tests: z.array(TestResult).default([]),
  }),
});
export const FindCacheCall = Call.extend({
  method: z.literal('cache.find'),
  params: LeaseParams.extend({ keys: z.array(z.string()).min(1).max(10) }),
});
export const FindCacheReply = Reply.extend({ entry: CacheEntry.nullable() });
export const UploadCall = Call.extend({
  method: z.literal('artifacts.upload'),
  params: LeaseParams.extend(
    Artifact.pick({ path: true, digest: true, size: true, mediaType: true }).shape,
  ),
});
export const UploadReply = Reply.extend({ url: z.string(), headers: Labels, expiresAt: Timestamp });
export const Secret = Stamped.extend({
  name: z.string().uppercase().max(64),
  scope: z.enum(['project', 'pipeline']),
  value: z.string().max(65536),
});
export const PutSecretCall = Call.extend({
  method: z.literal('secrets.put'),
  params: Params.extend(Secret.pick({ name: true, scope: true, value: true }).shape).extend({
    projectId: Id,
  }),
});
export const ListSecretsCall = Call.extend({
  method: z.literal('secrets.list'),
  params: ProjectPageParams,
});
export const ListSecretsReply = PageReply.extend({
  secrets: z.array(Secret.omit({ value: true })),
});
export const Period = z.object({ from: Timestamp, to: Timestamp });
export const UsageCall = Call.extend({
  method: z.literal('usage.get'),
  params: Params.extend(Period.shape).extend({ projectId: Id }),
});
export const UsageReply = Reply.extend({
  period: Period,
  used: Quota.omit({ parallel: true }),
  allowed: Quota,
});
export const DrainCall = Call.extend({
  method: z.literal('workers.drain'),
  params: Params.extend({ workerId: Id, within: Seconds.optional() }),
});

// Signals, which get no reply.
export const AbandonSignal = Signal.extend({
  method: z.literal('abandon'),
  params: Params.extend({ callId: CallId }),
});
export const ProgressSignal = Signal.extend({
  method: z.literal('progress'),
  params: Params.extend({ callId: CallId, done: z.number().min(0).max(1) }),
});
export const RunChangedSignal = Signal.extend({
  method: z.literal('runs.changed'),
  params: Params.extend(RunSummary.partial().required({ id: true }).shape),
});
export const LogSignal = Signal.extend({
  method: z.literal('logs.append'),
  params: LeaseParams.extend({ lines: z.array(LogLine).max(1000) }),
});
export const HeartbeatSignal = Signal.extend({
  method: z.literal('workers.heartbeat'),
  params: z.intersection(Params, WorkerStatus),
});
export const NoticeSignal = Signal.extend({
  method: z.literal('notice'),
  params: Params.extend(Finding.omit({ at: true }).shape),
});

// What each side may send.
export const UserCall = z.discriminatedUnion('method', [
  HelloCall,
  PingCall,
  ListProjectsCall,
  CreateProjectCall,
  ChangeProjectCall,
  InviteCall,
  ListPipelinesCall,
  SavePipelineCall,
  StartRunCall,
  GetRunCall,
  CancelRunCall,
  ListRunsCall,
  ApproveCall,
  ReadLogCall,
  ListTestsCall,
  ListArtifactsCall,
  PutSecretCall,
  ListSecretsCall,
  UsageCall,
  DrainCall,
]);
export const WorkerCall = z.discriminatedUnion('method', [
  HelloCall,
  PingCall,
  JoinCall,
  TakeJobCall,
  FinishJobCall,
  FindCacheCall,
  UploadCall,
]);
export const WorkerSignal = z.discriminatedUnion('method', [
  AbandonSignal,
  ProgressSignal,
  LogSignal,
  HeartbeatSignal,
]);
export const ServerSignal = z.discriminatedUnion('method', [
  AbandonSignal,
  ProgressSignal,
  RunChangedSignal,
  NoticeSignal,
]);
export const UserReply = z.union([
  EmptyReply,
  HelloReply,
  ListProjectsReply,
  ProjectReply,
  InviteReply,
  ListPipelinesReply,
  SavePipelineReply,
  RunReply,
  ListRunsReply,
  ReadLogReply,
  ListTestsReply,
  ListArtifactsReply,
  ListSecretsReply,
  UsageReply,
]);
export const WorkerReply = z.union([
  EmptyReply,
  HelloReply,
  JoinReply,
  TakeJobReply,
  FindCacheReply,
  UploadReply,
]);
export const ToServer = z.union([UserCall, WorkerCall, WorkerSignal]);
export const FromServer = z.union([UserReply, WorkerReply, ServerSignal]);

// The type of each.
export type Id = z.infer<typeof Id>;
export type Digest = z.infer<typeof Digest>;
export type Timestamp = z.infer<typeof Timestamp>;
export type Seconds = z.infer<typeof Seconds>;
export type Bytes = z.infer<typeof Bytes>;
export type Path = z.infer<typeof Path>;
export type Cursor = z.infer<typeof Cursor>;
export type CallId = z.infer<typeof CallId>;
export type Labels = z.infer<typeof Labels>;
export type Severity = z.infer<typeof Severity>;
export type Phase = z.infer<typeof Phase>;
export type Trace = z.infer<typeof Trace>;
export type Context = z.infer<typeof Context>;
export type Params = z.infer<typeof Params>;
export type Call = z.infer<typeof Call>;
export type Signal = z.infer<typeof Signal>;
export type Reply = z.infer<typeof Reply>;
export type Envelope = z.infer<typeof Envelope>;
export type CallFrame = z.infer<typeof CallFrame>;
export type SignalFrame = z.infer<typeof SignalFrame>;
export type ReplyFrame = z.infer<typeof ReplyFrame>;
export type Fault = z.infer<typeof Fault>;
export type FaultFrame = z.infer<typeof FaultFrame>;
export type Frame = z.infer<typeof Frame>;
export type EmptyReply = z.infer<typeof EmptyReply>;
export type PageParams = z.infer<typeof PageParams>;
export type PageReply = z.infer<typeof PageReply>;
export type Named = z.infer<typeof Named>;
export type Stamped = z.infer<typeof Stamped>;
export type Entity = z.infer<typeof Entity>;
export type Avatar = z.infer<typeof Avatar>;
export type Person = z.infer<typeof Person>;
export type Robot = z.infer<typeof Robot>;
export type Actor = z.infer<typeof Actor>;
export type PersonRef = z.infer<typeof PersonRef>;
export type Role = z.infer<typeof Role>;
export type Membership = z.infer<typeof Membership>;
export type Repository = z.infer<typeof Repository>;
export type Quota = z.infer<typeof Quota>;
export type Project = z.infer<typeof Project>;
export type ProjectDraft = z.infer<typeof ProjectDraft>;
export type ProjectPatch = z.infer<typeof ProjectPatch>;
export type FileBase = z.infer<typeof FileBase>;
export type InlineFile = z.infer<typeof InlineFile>;
export type StoredFile = z.infer<typeof StoredFile>;
export type LinkedFile = z.infer<typeof LinkedFile>;
export type FileEntry = z.infer<typeof FileEntry>;
export type Retention = z.infer<typeof Retention>;
export type Artifact = z.infer<typeof Artifact>;
export type CacheEntry = z.infer<typeof CacheEntry>;
export type Platform = z.infer<typeof Platform>;
export type Resources = z.infer<typeof Resources>;
export type Features = z.infer<typeof Features>;
export type Software = z.infer<typeof Software>;
export type Worker = z.infer<typeof Worker>;
export type Load = z.infer<typeof Load>;
export type WorkerStatus = z.infer<typeof WorkerStatus>;
export type Retry = z.infer<typeof Retry>;
export type SecretRef = z.infer<typeof SecretRef>;
export type Environment = z.infer<typeof Environment>;
export type StepBase = z.infer<typeof StepBase>;
export type ShellStep = z.infer<typeof ShellStep>;
export type ImageStep = z.infer<typeof ImageStep>;
export type CacheStep = z.infer<typeof CacheStep>;
export type UploadStep = z.infer<typeof UploadStep>;
export type ApprovalStep = z.infer<typeof ApprovalStep>;
export type Step = z.infer<typeof Step>;
export type JobPlan = z.infer<typeof JobPlan>;
export type PushTrigger = z.infer<typeof PushTrigger>;
export type TimerTrigger = z.infer<typeof TimerTrigger>;
export type ManualTrigger = z.infer<typeof ManualTrigger>;
export type Trigger = z.infer<typeof Trigger>;
export type Pipeline = z.infer<typeof Pipeline>;
export type Timing = z.infer<typeof Timing>;
export type Commit = z.infer<typeof Commit>;
export type Place = z.infer<typeof Place>;
export type Finding = z.infer<typeof Finding>;
export type TestBase = z.infer<typeof TestBase>;
export type TestPassed = z.infer<typeof TestPassed>;
export type TestFailed = z.infer<typeof TestFailed>;
export type TestSkipped = z.infer<typeof TestSkipped>;
export type TestResult = z.infer<typeof TestResult>;
export type StepResult = z.infer<typeof StepResult>;
export type Job = z.infer<typeof Job>;
export type Run = z.infer<typeof Run>;
export type RunSummary = z.infer<typeof RunSummary>;
export type Lease = z.infer<typeof Lease>;
export type LogLine = z.infer<typeof LogLine>;
export type HelloCall = z.infer<typeof HelloCall>;
export type HelloReply = z.infer<typeof HelloReply>;
export type PingCall = z.infer<typeof PingCall>;
export type ListProjectsCall = z.infer<typeof ListProjectsCall>;
export type ListProjectsReply = z.infer<typeof ListProjectsReply>;
export type CreateProjectCall = z.infer<typeof CreateProjectCall>;
export type ChangeProjectCall = z.infer<typeof ChangeProjectCall>;
export type ProjectReply = z.infer<typeof ProjectReply>;
export type InviteCall = z.infer<typeof InviteCall>;
export type InviteReply = z.infer<typeof InviteReply>;
export type ProjectPageParams = z.infer<typeof ProjectPageParams>;
export type ListPipelinesCall = z.infer<typeof ListPipelinesCall>;
export type ListPipelinesReply = z.infer<typeof ListPipelinesReply>;
export type SavePipelineCall = z.infer<typeof SavePipelineCall>;
export type SavePipelineReply = z.infer<typeof SavePipelineReply>;
export type StartRunCall = z.infer<typeof StartRunCall>;
export type RunParams = z.infer<typeof RunParams>;
export type GetRunCall = z.infer<typeof GetRunCall>;
export type RunReply = z.infer<typeof RunReply>;
export type CancelRunCall = z.infer<typeof CancelRunCall>;
export type ListRunsCall = z.infer<typeof ListRunsCall>;
export type ListRunsReply = z.infer<typeof ListRunsReply>;
export type JobParams = z.infer<typeof JobParams>;
export type ApproveCall = z.infer<typeof ApproveCall>;
export type ReadLogCall = z.infer<typeof ReadLogCall>;
export type ReadLogReply = z.infer<typeof ReadLogReply>;
export type ListTestsCall = z.infer<typeof ListTestsCall>;
export type ListTestsReply = z.infer<typeof ListTestsReply>;
export type ListArtifactsCall = z.infer<typeof ListArtifactsCall>;
export type ListArtifactsReply = z.infer<typeof ListArtifactsReply>;
export type JoinCall = z.infer<typeof JoinCall>;
export type JoinReply = z.infer<typeof JoinReply>;
export type TakeJobCall = z.infer<typeof TakeJobCall>;
export type TakeJobReply = z.infer<typeof TakeJobReply>;
export type LeaseParams = z.infer<typeof LeaseParams>;
export type FinishJobCall = z.infer<typeof FinishJobCall>;
export type FindCacheCall = z.infer<typeof FindCacheCall>;
export type FindCacheReply = z.infer<typeof FindCacheReply>;
export type UploadCall = z.infer<typeof UploadCall>;
export type UploadReply = z.infer<typeof UploadReply>;
export type Secret = z.infer<typeof Secret>;
export type PutSecretCall = z.infer<typeof PutSecretCall>;
export type ListSecretsCall = z.infer<typeof ListSecretsCall>;
export type ListSecretsReply = z.infer<typeof ListSecretsReply>;
export type Period = z.infer<typeof Period>;
export type UsageCall = z.infer<typeof UsageCall>;
export type UsageReply = z.infer<typeof UsageReply>;
export type DrainCall = z.infer<typeof DrainCall>;
export type AbandonSignal = z.infer<typeof AbandonSignal>;
export type ProgressSignal = z.infer<typeof ProgressSignal>;
export type RunChangedSignal = z.infer<typeof RunChangedSignal>;
export type LogSignal = z.infer<typeof LogSignal>;
export type HeartbeatSignal = z.infer<typeof HeartbeatSignal>;
export type NoticeSignal = z.infer<typeof NoticeSignal>;
export type UserCall = z.infer<typeof UserCall>;
export type WorkerCall = z.infer<typeof WorkerCall>;
export type WorkerSignal = z.infer<typeof WorkerSignal>;
export type ServerSignal = z.infer<typeof ServerSignal>;
export type UserReply = z.infer<typeof UserReply>;
export type WorkerReply = z.infer<typeof WorkerReply>;
export type ToServer = z.infer<typeof ToServer>;
export type FromServer = z.infer<typeof FromServer>;
