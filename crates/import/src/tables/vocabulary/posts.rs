//! The names of a share log's columns of items and posts, as [`super::plain`] leaves them.

pub const ITEMS: &str = "item itemid cascade cascadeid claim claimid rumour rumourid rumor rumorid story storyid \
    article articleid articleurl canonicalurl narrative narrativeid meme memeid newsid contentid";

/// What was shared in some tables, and each row's own in others.
pub const DOUBTFUL_ITEMS: &str = "url link postid posturi posturl tweetid statusid messageid videoid topic hashtag";

/// The first post of the chain that a row belongs to.
pub const ROOTS: &str = "rootid rootpostid roottweetid originalid originalpostid originaltweetid originalstatusid \
    sourcetweetid";

/// The post that a row reshared, the nearest first.
pub const SOURCES: &str = "parentpostid parenttweetid parentstatusid parentmessageid retweetedid retweetedstatusidstr \
    retweetedstatusid retweetedtweetid retweetstatusid retweettweetid repostedid repostedpostid resharedpostid \
    sharedpostid reblogid retweetof repostof";

/// The post that a row is.
pub const POSTS: &str = "idstr id tweetid statusid postid messageid commentid uri";

/// What kind of event a row is.
pub const EVENTS: &str = "type kind action event eventtype interaction interactiontype collection";

const UNSHARED: &str = "like likes favourite favorite fav follow block delete view click impression report bookmark";

/// Whether a cell such as `like` or `app.bsky.feed.like` says that nothing was shared.
pub fn is_unshared(event: &str) -> bool {
    let last = event.rsplit('.').next().unwrap_or(event);
    UNSHARED.split(' ').any(|word| word.eq_ignore_ascii_case(last))
}
