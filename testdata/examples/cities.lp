start(a).
road(a,b,2). road(b,a,1). road(b,c,4). road(c,d,1). road(d,c,1).
road(d,e,3). road(e,c,1). road(e,a,6). road(a,c,3). road(e,b,2).
