mod audit;
mod crowd;
