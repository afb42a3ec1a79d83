/** An author's PNG, JPEG and PDF figures. Internal. */
@NullMarked
package org.fracstudy.report.render.image;

import org.jspecify.annotations.NullMarked;
