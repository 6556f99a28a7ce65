"""What engines are asked, in terms that none of them owns: plans, scores and rankings."""
