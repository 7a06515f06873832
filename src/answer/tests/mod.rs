mod audit;
mod crowd;
mod grains;
