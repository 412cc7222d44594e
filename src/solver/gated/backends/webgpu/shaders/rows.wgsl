// Which row holds a copy of point p.

fn liveRows() -> u32 { return job.live * job.stride; }
fn liveRow(copy: u32, p: u32) -> u32 { return copy * job.stride + p; }
fn targetRow(copy: u32, p: u32) -> u32 { return (job.live + copy - job.targetFrom) * job.stride + p; }
